#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "levels/board.h"

namespace levelsmith::maze {

// What a solution does in its maze.
struct Route {
  Route(const Board& maze, std::string_view solution);

  std::vector<Cell> steps;  // The cells that the player steps on before the exit, in order.
  std::vector<Cell> unmoved_rocks;
  std::vector<Cell> unshielded_snakes;  // Those whose line the player never enters.
  int push_lines = 0;
  int spare_floor = 0;  // Empty cells that nothing touches, outside the snakes' lines.
  // A letter for each key, k, and for each straight run of pushes: n takes a new rock, b comes back to an
  // earlier one, and t turns the same. The letter is a capital if that ends in a snake's line.
  std::string idea;
};

}  // namespace levelsmith::maze
