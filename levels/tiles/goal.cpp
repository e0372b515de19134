#include "levels/tiles/goal.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/board.h"
#include "levels/tiles/rules.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::tiles {
namespace {

// Clockwise from the top left, with the blank where the spiral ends.
NumberGrid spiral_board(int width, int height) {
  NumberGrid board(width, height);
  const Board shape(width, height);
  Cell cell;
  Direction way = kRight;
  for (int tile = 1; tile < board.size(); ++tile) {
    board.cells[shape.index(cell)] = tile;
    if (!shape.contains(cell.step(way)) || board.cells[shape.index(cell.step(way))] != 0)
      way = static_cast<Direction>((way + 1) % kDirections.size());
    cell = cell.step(way);
  }
  return board;
}

}  // namespace

std::string goal_named(std::string_view name) {
  return std::string(name == kUsualGoals[0] ? "" : name);
}

std::string goal_like(const Rows& board) {
  return join(NumberGrid(board).rows(), "/");
}

std::optional<NumberGrid> drawn_goal(const Variant& variant) {
  if (variant.tile_goal.empty() || std::ranges::count(kUsualGoals, variant.tile_goal) > 0)
    return std::nullopt;
  const std::vector<std::string_view> parts = split(variant.tile_goal, '/');
  const Rows rows(parts.begin(), parts.end());
  if (const std::optional<Defect> defect = rules().find_defect(rows))
    throw InputError("the goal is no board of tiles: " + defect->cause);
  return NumberGrid(rows);
}

NumberGrid solved_board(int width, int height, const Variant& variant) {
  if (variant.tile_goal == "spiral") return spiral_board(width, height);
  NumberGrid board(width, height);
  if (const std::optional<NumberGrid> drawn = drawn_goal(variant)) {
    if (drawn->shape() != board.shape())
      throw InputError(fmt::format("the goal is {}, but the board is {}", drawn->shape(), board.shape()));
    return *drawn;
  }
  const int first = variant.tile_goal.empty() ? 1 : 0;
  for (int i = 0; i < board.size(); ++i) board.cells[i] = (i + first) % board.size();
  return board;
}

}  // namespace levelsmith::tiles
