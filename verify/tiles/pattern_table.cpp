#include "verify/tiles/pattern_table.h"

#include "verify/grid/bit_grid.h"

namespace levelsmith::tiles {

std::size_t Pattern::entries() const {
  std::size_t count = 1;
  for (std::size_t i = 0; i < tiles.size(); ++i) count *= width * height;
  return count;
}

// Breadth first from the goal. The other tiles are free to move, so the blank is only a region.
PatternTable build_pattern_table(const Pattern& pattern, Budget& budget) {
  using Cells = Bitboard<1>;
  constexpr int kCellBits = 5;
  constexpr std::uint8_t kUnreached = 255;
  struct Position {
    std::uint32_t index;
    std::uint32_t cells;  // Of each tile, in kCellBits.
    std::uint32_t region;
  };
  const FloorPlan plan(Board(pattern.width, pattern.height));
  const BitGrid<Cells> grid(plan);
  const int count = static_cast<int>(pattern.tiles.size());
  MeteredVector<std::uint32_t> blank_seen(pattern.entries(), 0, budget);
  MeteredVector<std::uint8_t> slides(pattern.entries(), kUnreached, budget);
  MeteredVector<Position> layer(budget);
  MeteredVector<Position> next(budget);
  std::uint8_t depth = 0;
  const auto reach = [&](std::uint32_t index, std::uint32_t cells, const Cells& taken, Square blank) {
    if (blank_seen[index] >> blank & 1) return;
    if (blank_seen[index] == 0) slides[index] = depth;
    const auto region =
        static_cast<std::uint32_t>(grid.flood(grid.only(blank), grid.floor() - taken).word(0));
    blank_seen[index] |= region;
    next.push_back({index, cells, region});
  };

  std::vector<int> place_values{1};
  Position goal{};
  for (int i = 0; i < count; ++i) {
    goal.index += pattern.tiles[i] * place_values[i];
    goal.cells |= pattern.tiles[i] << i * kCellBits;
    place_values.push_back(place_values[i] * plan.squares());
  }
  reach(goal.index, goal.cells, grid.set_of(pattern.tiles), pattern.blank_home);
  while (!next.empty()) {
    layer.swap(next);
    next.clear();
    ++depth;
    for (const Position position : layer) {
      budget.tick(30);
      const auto cell_of = [&](int tile) {
        return static_cast<Square>(position.cells >> tile * kCellBits & 31);
      };
      Cells taken = grid.none();
      for (int tile = 0; tile < count; ++tile) taken.add(cell_of(tile));
      const Word region = position.region;
      for (int tile = 0; tile < count; ++tile) {
        const Square from = cell_of(tile);
        grid.around(grid.only(from), Cells::load(&region, 1)).for_each([&](Square to) {
          reach(position.index + (to - from) * place_values[tile],
                position.cells ^ (from ^ to) << tile * kCellBits, taken.moved(from, to), from);
        });
      }
    }
  }
  return {slides.begin(), slides.end()};
}

}  // namespace levelsmith::tiles
