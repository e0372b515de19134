#pragma once

#include <optional>
#include <vector>

#include "levels/board.h"
#include "levels/grade.h"

namespace levelsmith::sokoban {

// What the snakes must do in a level.
enum class SnakeRole {
  kScenery,
  kHindrance,  // With a wall in place of any one of them the optimum is lower.
  kObstacle,   // And no solution gets by without a box for a shield.
};

// For a level of any grade, the most that could be asked.
constexpr SnakeRole snake_role_for(std::optional<Grade> grade) {
  if (grade == Grade::kBeginner) return SnakeRole::kScenery;
  return grade == Grade::kEasy ? SnakeRole::kHindrance : SnakeRole::kObstacle;
}

// The groups of snakes of which each has to matter: every snake alone, or if the template has `drawn` them
// all, the whole of them.
std::vector<std::vector<Cell>> snakes_to_test(const Board& level, const Board& drawn);

}  // namespace levelsmith::sokoban
