#pragma once

#include <vector>

#include "levels/board.h"

namespace levelsmith::sokoban {

// A few walls in a row that become floor, and the wall at their end that becomes a snake. The line has no
// goal, so nothing can ever use it, and the level keeps all its solutions. But if the new floor would save
// pushes, the snake matters.
struct GuardedShortCut {
  Board dug_into(Board layout) const;

  Cell snake;
  std::vector<Cell> line;
};

// All that change only undecided cells of `drawn`, make no dead end, and lie in a row without a snake.
std::vector<GuardedShortCut> guarded_short_cuts(const Board& drawn, const Board& layout);

}  // namespace levelsmith::sokoban
