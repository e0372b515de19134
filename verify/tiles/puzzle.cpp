#include "verify/tiles/puzzle.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/tiles/goal.h"
#include "levels/walk.h"
#include "support/text.h"

namespace levelsmith::tiles {

Puzzle::Puzzle(const Rows& rows, const Variant& variant) {
  const NumberGrid board(rows);
  width = board.width;
  height = board.height;
  const NumberGrid solved = solved_board(width, height, variant);
  std::vector<int> home_of(size());
  for (int i = 0; i < size(); ++i) home_of[solved.cells[i]] = i;
  flipped = {cell(home_of[0]).column * 2 < width - 1, cell(home_of[0]).row * 2 < height - 1};
  const auto image = [&](int index) {
    const auto [row, column] = cell(index);
    return (flipped[1] ? height - 1 - row : row) * width + (flipped[0] ? width - 1 - column : column);
  };
  homes.resize(size());
  for (int i = 0; i < size(); ++i) homes[image(i)] = image(home_of[board.cells[i]]);
  blank_home = image(home_of[0]);
}

int Puzzle::blank() const {
  return static_cast<int>(std::ranges::find(homes, blank_home) - homes.begin());
}

int Puzzle::next(int index, Direction direction) const {
  const Cell to = cell(index).step(direction);
  return to.row < 0 || to.row >= height || to.column < 0 || to.column >= width ? -1
                                                                               : to.row * width + to.column;
}

// A move is one swap, and takes the blank one step: so the parity of the swaps and of its distance stay
// equal.
std::optional<std::string> Puzzle::refutation() const {
  std::vector<int> order = homes;
  if (width == 1 || height == 1) {
    std::erase(order, blank_home);
    if (std::ranges::is_sorted(order)) return std::nullopt;
    return "in a single line no tile can pass another";
  }
  int parity = cell(blank()).row + cell(blank()).column + cell(blank_home).row + cell(blank_home).column;
  for (int i = 0; i < size(); ++i) {
    for (; order[i] != i; ++parity) std::swap(order[i], order[order[i]]);
  }
  if (parity % 2 == 0) return std::nullopt;
  return "the board has the wrong parity: it is one swap of two tiles away from a solvable one";
}

std::optional<std::string> explain_refutation(const Rows& rows, const Variant& variant) {
  std::optional<std::string> reason = Puzzle(rows, variant).refutation();
  if (!reason) return reason;
  *reason += fmt::format("; the goal is taken to be {}",
                         variant.tile_goal.empty() ? kUsualGoals[0] : variant.tile_goal);
  std::vector<std::string_view> reachable;
  for (const std::string_view name : kUsualGoals) {
    if (!Puzzle(rows, {.tile_goal = goal_named(name)}).refutation()) reachable.push_back(name);
  }
  if (!reachable.empty()) *reason += fmt::format(", but --goal {} can be reached", join(reachable, " or "));
  return reason;
}

std::string Puzzle::write(const std::vector<int>& cells) const {
  std::string moves;
  for (std::size_t i = 1; i < cells.size(); ++i) {
    const Direction way = *std::ranges::find_if(
        kDirections, [&](Direction tried) { return next(cells[i - 1], tried) == cells[i]; });
    moves += kStepLetters[flipped[way % 2] ? opposite(way) : way];
  }
  return moves;
}

}  // namespace levelsmith::tiles
