#include "verify/maze/engine.h"

#include "levels/orientation.h"
#include "verify/astar_answer.h"
#include "verify/maze/event_problem.h"
#include "verify/maze/grader.h"
#include "verify/maze/lab.h"
#include "verify/maze/quick_search.h"
#include "verify/verdict.h"

namespace levelsmith::maze {
namespace {

// Runs A* until it ends, or has proved as much as the question asks. Returns the solution that it found.
std::optional<std::string> run_events(const Labyrinth& maze, const Question& question,
                                      search::Weights weights, Budget& budget, Finding& finding) {
  constexpr std::int64_t kSlice = 16;
  return with_bitboard_for(maze.plan, [&]<class Bits>() -> std::optional<std::string> {
    EventProblem<Bits> problem(maze, *question.metric, budget);
    search::AStar astar(problem, budget, finding.effort, weights);
    search::Outcome outcome = search::Outcome::kUnfinished;
    for (std::int64_t left = question.most_expansions;
         outcome == search::Outcome::kUnfinished && left > 0 && finding.lower_bound < question.enough_bound;
         left -= kSlice) {
      outcome = astar.run(std::min(kSlice, left));
      if (weights.cost == weights.estimate)
        finding.lower_bound = std::max(finding.lower_bound, astar.lower_bound());
    }
    if (outcome == search::Outcome::kExhausted) record_exhaustion(finding);
    if (outcome != search::Outcome::kFound) return std::nullopt;
    return problem.write(astar.path());
  });
}

void search_optimum(const Labyrinth& maze, const Question& question, Budget& budget, Finding& finding) {
  std::optional<std::string> solution = run_events(maze, question, {}, budget, finding);
  if (!solution) return;
  finding.solution = std::move(*solution);
  finding.status = Status::kSolvable;
  finding.optimal = true;
}

// The quick search takes the keys in any order. Where the proof is out of reach, a greedy A* may do better.
void search_shorter(const Labyrinth& maze, Question question, Budget& budget, Finding& finding) {
  constexpr std::int64_t kMostExpansions = 20'000;
  constexpr search::Weights kGreedy{1, 3};
  question.most_expansions = std::min(kMostExpansions, question.most_expansions);
  const std::optional<std::string> solution = run_events(maze, question, kGreedy, budget, finding);
  const auto length_of = [&](const std::string& moves) {
    return length_in(*question.metric, rules().replay(maze.board.rows(kLegend), moves, question.variant));
  };
  if (solution && length_of(*solution) < length_of(finding.solution)) finding.solution = *solution;
}

class MazeEngine : public Engine {
 public:
  const Rules& rules() const override { return maze::rules(); }
  const Lab& lab() const override { return maze::lab(); }
  std::vector<Metric> metrics() const override { return {Metric::kCost, Metric::kMoves, Metric::kPushes}; }

  void solve(const Rows& rows, const Question& question, Budget& budget, Finding& finding) const override {
    const Labyrinth maze(rows, question.variant);
    if (const std::optional<Refutation> refutation = maze.diagnose()) return finding.refute(*refutation);
    if (question.aim == Question::Aim::kOptimum) return search_optimum(maze, question, budget, finding);
    if (question.aim != Question::Aim::kAny) {
      // Most mazes are proved at once.
      constexpr std::int64_t kFirstTry = 1000;
      Question first = question;
      first.most_expansions = std::min(kFirstTry, question.most_expansions);
      search_optimum(maze, first, budget, finding);
      if (finding.status != Status::kUnknown) return;
    }
    search_any(maze, question.most_expansions, budget, finding);
    if (question.aim == Question::Aim::kAny || finding.status != Status::kSolvable) return;
    constexpr double kShareForProof = 0.8;  // The rest is for grading.
    Budget proof = budget;
    if (const auto left = budget.seconds_left(); left && !question.is_counted())
      proof.with_seconds(*left * kShareForProof);
    search_shorter(maze, question, proof, finding);
    search_optimum(maze, question, proof, finding);
  }

  int grader_version() const override { return 2; }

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
