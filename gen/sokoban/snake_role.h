#pragma once

#include <optional>
#include <string_view>

#include "levels/snakes.h"
#include "verify/verdict.h"

namespace levelsmith {

// What the snakes must do in a level, in both games.
enum class SnakeRole {
  kScenery,
  kHindrance,  // With a wall in place of any one of them the optimum is lower.
  kObstacle,   // And no solution gets by without a box or rock for a shield.
};

// For a level of any grade, the most that could be asked.
constexpr SnakeRole snake_role_for(std::optional<Grade> grade) {
  if (grade == Grade::kBeginner) return SnakeRole::kScenery;
  return grade == Grade::kEasy ? SnakeRole::kHindrance : SnakeRole::kObstacle;
}

// The groups of snakes of which each has to matter: every snake alone, or if the template has `drawn` them
// all, the whole of them.
std::vector<std::vector<Cell>> snakes_to_test(const Board& level, const Board& drawn);

// How the snakes of a level with this proved `verdict` fall short of `role`, as a cause of rejection.
std::optional<std::string_view> find_idle_snakes(const Engine& engine, Legend legend, const Rows& level,
                                                 const Variant& variant, const Verdict& verdict,
                                                 SnakeRole role, Budget& budget);

}  // namespace levelsmith
