#include "gen/sokoban/short_cuts.h"

#include <algorithm>

namespace levelsmith::sokoban {

Board GuardedShortCut::dug_into(Board layout) const {
  layout.set(snake, set_of(Piece::kSnake));
  for (const Cell cell : line) layout.set(cell, 0);
  return layout;
}

std::vector<GuardedShortCut> guarded_short_cuts(const Board& drawn, const Board& layout) {
  constexpr std::size_t kLongestLine = 4;
  const std::vector<Cell> snakes = layout.find(Piece::kSnake);
  const auto is_solid = [&](Cell cell) { return layout.has_any(cell, kFixed); };
  const auto can_change = [&](Cell cell) {
    return layout.has(cell, Piece::kWall) && drawn.has(cell, Piece::kUndecided) && is_inner(drawn, cell);
  };
  const auto ways_in = [&](Cell cell) { return !is_solid(cell.step(kUp)) + !is_solid(cell.step(kDown)); };
  std::vector<GuardedShortCut> found;
  for (const Cell snake : layout.find(Piece::kWall)) {
    if (!can_change(snake) || std::ranges::count(snakes, snake.row, &Cell::row) > 0) continue;
    for (const Direction way : {kLeft, kRight}) {
      if (!is_solid(snake.step(opposite(way))) || ways_in(snake.step(way)) == 0) continue;
      std::vector<Cell> line;
      for (Cell cell = snake.step(way); can_change(cell) && line.size() < kLongestLine;
           cell = cell.step(way)) {
        line.push_back(cell);
        if (is_solid(cell.step(way)) && ways_in(cell) >= (line.size() == 1 ? 2 : 1))
          found.push_back({snake, line});
      }
    }
  }
  return found;
}

}  // namespace levelsmith::sokoban
