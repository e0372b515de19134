#include "verify/maze/engine.h"

#include "levels/orientation.h"
#include "verify/astar_answer.h"
#include "verify/maze/event_problem.h"
#include "verify/maze/grader.h"
#include "verify/maze/lab.h"

namespace levelsmith::maze {
namespace {

class MazeEngine : public Engine {
 public:
  const Rules& rules() const override { return maze::rules(); }
  const Lab& lab() const override { return maze::lab(); }
  std::vector<Metric> metrics() const override { return {Metric::kCost, Metric::kMoves, Metric::kPushes}; }

  void solve(const Rows& rows, const Question& question, Budget& budget, Finding& finding) const override {
    const Labyrinth maze(rows, question.variant);
    if (const std::optional<Refutation> refutation = maze.diagnose()) return finding.refute(*refutation);
    with_bitboard_for(maze.plan, [&]<class Bits> {
      EventProblem<Bits> problem(maze, *question.metric, budget);
      answer_by_astar(problem, question, budget, finding,
                      [&](const search::Path& path) { return problem.write(path); });
    });
    if (finding.status == Status::kUnsolvable && finding.effort.expanded == 0) {
      finding.reason = "a snake sees a key, and no rock can be pushed between them";
    }
  }

  Difficulty grade(const Rows& rows, const Variant& variant, Detail, Budget& budget) const override {
    const Board board = playing_area(Board(rows, kLegend));
    return grade_maze(canonical_rows(board, board.find(Piece::kPlayer), kLegend), variant, budget);
  }
};

}  // namespace

const Engine& engine() {
  static const MazeEngine instance;
  return instance;
}

}  // namespace levelsmith::maze
