#include "verify/deeptrip/engine.h"

#include "levels/deeptrip/rules.h"
#include "search/beam.h"
#include "verify/astar_answer.h"
#include "verify/deeptrip/lab.h"
#include "verify/deeptrip/shift_problem.h"

namespace levelsmith::deeptrip {
namespace {

// With no good lower bound, a proof is a breadth-first search. It is worth trying unasked only on a small
// board.
std::int64_t expansions_for_proof(const NumberGrid& board) {
  constexpr int kMostProvableCells = 36;
  constexpr std::int64_t kMostMoves = 3'000'000;
  return board.size() > kMostProvableCells ? 1 : kMostMoves / board.size();
}

void search_board(const NumberGrid& board, bool greedy, std::int64_t expansions, Budget& budget,
                  Finding& finding) {
  ShiftProblem problem(board, greedy, budget);
  if (std::optional<std::string> reason = problem.refutation()) return finding.refute({std::move(*reason)});
  // Greedy search alone clears most of a large board at once, and is then lost among leftovers that cannot
  // meet.
  constexpr int kDeepest = 60;
  constexpr std::size_t kWidest = 1024;
  for (std::size_t width = 4; greedy && width <= kWidest && finding.effort.expanded < expansions;
       width *= 4) {
    if (const auto path = search::beam_search(problem, width, kDeepest, budget, finding.effort)) {
      finding.solution = problem.write(*path);
      finding.status = Status::kSolvable;
      return;
    }
  }
  run_astar(problem, {greedy ? 0 : 1, 1}, expansions, budget, finding,
            [&](const search::Path& path) { return problem.write(path); });
}

class DeepTripEngine : public Engine {
 public:
  const Rules& rules() const override { return deeptrip::rules(); }
  const Lab& lab() const override { return deeptrip::lab(); }
  std::vector<Metric> metrics() const override { return {Metric::kMoves, Metric::kCost}; }

  void solve(const Rows& rows, const Question& question, Budget& budget, Finding& finding) const override {
    const NumberGrid board(rows);
    search_board(board, question.aim != Question::Aim::kOptimum, question.most_expansions, budget, finding);
    if (question.aim == Question::Aim::kAny || question.aim == Question::Aim::kOptimum ||
        finding.status != Status::kSolvable)
      return;
    search_board(board, false, std::min(question.most_expansions, expansions_for_proof(board)), budget,
                 finding);
  }

  // There are no solve rates to fit to. Each move beyond the second is a grade, and size breaks ties.
  Difficulty grade(const Rows& rows, const Variant& variant, Detail, Budget& budget) const override {
    constexpr std::int64_t kMostGreedyExpansions = 20'000;
    const Rows same = rules().canonical(rows, variant);
    const NumberGrid board(same);
    Finding finding;
    search_board(board, false, expansions_for_proof(board), budget, finding);
    const std::int64_t spent = finding.effort.expanded;
    if (!finding.optimal) search_board(board, true, spent + kMostGreedyExpansions, budget, finding);
    const auto moves = static_cast<double>(finding.status == Status::kSolvable
                                               ? rules().replay(same, finding.solution, variant).moves
                                               : board.size());
    ShiftProblem problem(board, false, budget);
    const Census census = problem.census(search::first_state(problem));
    Difficulty difficulty;
    difficulty.base = -2 * kBandWidth;
    difficulty.features = {{"moves", moves, kBandWidth * moves},
                           {"colours", census.colours * 1.0, 1.5 * std::min(census.colours, 6)},
                           {"tiles", census.tiles * 1.0, std::min(census.tiles, 80) / 8.0}};
    difficulty.estimated = !finding.optimal;
    difficulty.guessed = finding.status != Status::kSolvable;
    difficulty.effort = finding.effort.generated;
    difficulty.add_up();
    return difficulty;
  }
};

}  // namespace

const Engine& engine() {
  static const DeepTripEngine instance;
  return instance;
}

}  // namespace levelsmith::deeptrip
