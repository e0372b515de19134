#include "verify/tiles/pattern_bound.h"

namespace levelsmith::tiles {
namespace {

// Compact groups work best: strips two columns wide above the last row, then that row. For 4 x 4 that is
// 6-6-3.
std::vector<Pattern> patterns_for(const Puzzle& puzzle) {
  constexpr std::size_t kMostEntries = 1 << 24;
  constexpr std::size_t kMostTiles = 6;
  std::vector<int> order(puzzle.size() - 1);
  for (int tile = 0; tile < std::ssize(order); ++tile) order[tile] = tile + (tile >= puzzle.blank_home);
  std::ranges::stable_sort(order, {}, [&](int tile) {
    const Cell home = puzzle.cell(tile);
    return home.row == puzzle.height - 1 ? puzzle.width : home.column / 2;
  });
  std::vector<Pattern> patterns;
  for (const int tile : order) {
    if (patterns.empty() || patterns.back().tiles.size() == kMostTiles ||
        patterns.back().entries() * puzzle.size() > kMostEntries) {
      patterns.push_back({puzzle.width, puzzle.height, puzzle.blank_home, {}});
    }
    patterns.back().tiles.push_back(tile);
  }
  return patterns;
}

bool is_its_own_mirror(const Puzzle& puzzle) {
  const Cell blank_home = puzzle.cell(puzzle.blank_home);
  return puzzle.width == puzzle.height && blank_home.row == blank_home.column;
}

}  // namespace

PatternBound::PatternBound(const Puzzle& puzzle, Budget& budget)
    : views_(is_its_own_mirror(puzzle) ? 2 : 1), charge_(budget) {
  const std::vector<Pattern> patterns = patterns_for(puzzle);
  std::size_t bytes = 0;
  for (const Pattern& pattern : patterns) bytes += pattern.entries();
  charge_.set(bytes);
  for (const Pattern& pattern : patterns) tables_.push_back(pattern_table(pattern, budget));
  for (std::size_t mirrored = 0; mirrored < views_.size(); ++mirrored) {
    View& view = views_[mirrored];
    for (int cell = 0; cell < puzzle.size(); ++cell)
      view.cell[cell] = mirrored ? cell % puzzle.width * puzzle.width + cell / puzzle.width : cell;
    for (int group = 0; group < std::ssize(patterns); ++group) {
      int place_value = 1;
      for (const int tile : patterns[group].tiles) {
        view.group[view.cell[tile]] = group;
        view.place_value[view.cell[tile]] = place_value;
        place_value *= puzzle.size();
      }
    }
  }
}

}  // namespace levelsmith::tiles
