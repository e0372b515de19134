#include "gen/sokoban/flaws.h"

#include "gen/design/prove.h"
#include "gen/design/tuning.h"
#include "levels/sokoban/rules.h"
#include "verify/sokoban/engine.h"

namespace levelsmith::sokoban {

std::optional<std::string_view> FlawFinder::find_flaw(const Rows& level, const Verdict& verdict) const {
  const Board board(level, kLegend);
  for (const Cell box : board.find(Piece::kBox)) {
    if (!board.has(box, Piece::kGoal) || drawn_.has(box, Piece::kBox)) continue;
    Board walled = board;
    walled.set(box, set_of(Piece::kWall));
    const Status status = prove_optimum(engine(), walled.rows(kLegend), {}, budget_).status;
    if (status == Status::kSolvable || status == Status::kUnknown) return "a box need not move";
  }
  return find_idle_snake(level, verdict.lower_bound, snake_role_for(verdict.difficulty->score.grade()));
}

std::optional<std::string_view> FlawFinder::find_idle_snake(const Rows& level, int pushes, SnakeRole role,
                                                            Question::Aim aim) const {
  const Board board(level, kLegend);
  if (role == SnakeRole::kScenery || board.count(Piece::kSnake) == 0) return std::nullopt;
  const auto solve = [&](const Rows& rows, const Variant& variant) {
    Verdict verdict = prove(engine(), rows, {aim, {}, variant, kUsualExpansions}, budget_);
    meter_.spend(verdict.effort.generated * tuning::kEffortPerProofPosition);
    return verdict;
  };
  if (role == SnakeRole::kObstacle && solve(level, {.shields = false}).status != Status::kUnsolvable)
    return "no snake has to be shielded";
  for (const std::vector<Cell>& snakes : snakes_to_test(board, drawn_)) {
    Board walled = board;
    for (const Cell snake : snakes) walled.set(snake, set_of(Piece::kWall));
    const Verdict without = solve(walled.rows(kLegend), {});
    if (!without.solution || without.solution->pushes >= pushes) return kIdleSnakeCause;
  }
  return std::nullopt;
}

}  // namespace levelsmith::sokoban
