#include "verify/tiles/engine.h"

#include "levels/tiles/rules.h"
#include "search/depth_first.h"
#include "verify/tiles/conflict_bound.h"
#include "verify/tiles/grader.h"
#include "verify/tiles/lab.h"
#include "verify/tiles/pattern_bound.h"
#include "verify/tiles/quick_solver.h"

namespace levelsmith::tiles {
namespace {

// Up to this size the optimum is usually within reach.
constexpr int kMostProvableCells = 16;
// What is tried before any table is built.
constexpr std::int64_t kExpansionsWithoutTables = 300'000;

template <class Bound>
bool deepen(const Puzzle& puzzle, Bound bound, const Detours& detours, std::int64_t last_expansion,
            Budget& budget, Finding& finding) {
  SlideProblem problem(puzzle, bound, &detours);
  search::DepthFirst search(problem, 0, budget, finding.effort);
  try {
    finding.optimal = search.deepen(1, search::kHopeless - 1, last_expansion) == search::Outcome::kFound;
  } catch (const LimitReached&) {
    finding.lower_bound = std::max(finding.lower_bound, search.bound());
    throw;
  }
  finding.lower_bound = std::max(finding.lower_bound, search.bound());
  if (!finding.optimal) return false;
  finding.solution = puzzle.write(problem.blanks_along(search.path()));
  finding.status = Status::kSolvable;
  return true;
}

// IDA*, first by linear conflicts and then, `with_tables`, by pattern databases.
void prove(const Puzzle& puzzle, bool with_tables, std::int64_t last_expansion, Budget& budget,
           Finding& finding) {
  if (puzzle.size() > kMostSearchedCells) return;
  const bool tables_fit = puzzle.size() <= kMostPatternCells;
  const std::int64_t first_stop =
      with_tables && !tables_fit ? last_expansion : finding.effort.expanded + kExpansionsWithoutTables;
  static const Detours steps_back(2);
  if (deepen(puzzle, ConflictBound(puzzle), steps_back, std::min(first_stop, last_expansion), budget,
             finding))
    return;
  if (!with_tables || finding.effort.expanded >= last_expansion) return;
  PatternBound patterns(puzzle, budget);
  static const Detours long_detours(12);
  deepen(puzzle, std::move(patterns), long_detours, last_expansion, budget, finding);
}

class TileEngine : public Engine {
 public:
  const Rules& rules() const override { return tiles::rules(); }
  const Lab& lab() const override { return tiles::lab(); }
  std::vector<Metric> metrics() const override { return {Metric::kMoves, Metric::kCost}; }

  void solve(const Rows& rows, const Question& question, Budget& budget, Finding& finding) const override {
    const Puzzle puzzle(rows, question.variant);
    if (std::optional<std::string> reason = explain_refutation(rows, question.variant))
      return finding.refute({std::move(*reason)});
    const bool provable = puzzle.size() <= kMostProvableCells;
    const auto find_quickly = [&](std::size_t beam_width) {
      const std::string moves = puzzle.write(solve_quickly(puzzle, beam_width, budget, finding.effort));
      if (finding.status != Status::kSolvable || moves.size() < finding.solution.size())
        finding.solution = moves;
      finding.status = Status::kSolvable;
    };
    if (question.aim != Question::Aim::kOptimum) {
      find_quickly(0);
      find_quickly(provable ? 100 : 5000);
    }
    if (std::min(puzzle.width, puzzle.height) == 1) {
      find_quickly(0);
      finding.optimal = true;  // The blank can only walk home.
    } else if (question.aim != Question::Aim::kAny) {
      prove(puzzle, provable || question.aim == Question::Aim::kOptimum, question.most_expansions, budget,
            finding);
    }
    if (finding.status == Status::kUnknown && puzzle.size() > kMostSearchedCells)
      finding.reason = "the board is too large to search for its optimum";
  }

  Difficulty grade(const Rows& rows, const Variant& variant, Detail, Budget& budget) const override {
    constexpr std::int64_t kMostExpansions = 200'000'000;
    const Puzzle puzzle(rules().canonical(rows, variant), variant);
    Finding finding;
    prove(puzzle, puzzle.size() <= kMostProvableCells, kMostExpansions, budget, finding);
    Difficulty difficulty = difficulty_of(
        puzzle, std::max<double>(finding.lower_bound, finding.optimal ? 0 : likely_moves(puzzle)));
    difficulty.estimated = difficulty.guessed = !finding.optimal;
    difficulty.effort = finding.effort.expanded;
    return difficulty;
  }
};

}  // namespace

const Engine& engine() {
  static const TileEngine instance;
  return instance;
}

}  // namespace levelsmith::tiles
