#include "gen/sokoban/snake_role.h"

#include "gen/design/prove.h"

namespace levelsmith {

std::vector<std::vector<Cell>> snakes_to_test(const Board& level, const Board& drawn) {
  const std::vector<Cell> snakes = level.find(Piece::kSnake);
  std::vector<std::vector<Cell>> groups;
  for (const Cell snake : snakes) {
    if (!drawn.has(snake, Piece::kSnake)) groups.push_back({snake});
  }
  if (groups.empty() && !snakes.empty()) groups.push_back(snakes);
  return groups;
}

std::optional<std::string_view> find_idle_snakes(const Engine& engine, Legend legend, const Rows& level,
                                                 const Variant& variant, const Verdict& verdict,
                                                 SnakeRole role, Budget& budget) {
  const Board board(level, legend);
  if (role == SnakeRole::kScenery || board.count(Piece::kSnake) == 0) return std::nullopt;
  const Verdict without = prove_optimum(engine, with_snakes_as_walls(board).rows(legend), variant, budget);
  if (!without.optimal || without.lower_bound == verdict.lower_bound) return "the snakes change nothing";
  if (role == SnakeRole::kHindrance) return std::nullopt;
  Variant unshielded = variant;
  unshielded.shields = false;
  if (prove_optimum(engine, level, unshielded, budget).status != Status::kUnsolvable)
    return "no snake has to be shielded";
  return std::nullopt;
}

}  // namespace levelsmith
