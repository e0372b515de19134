#include "gen/maze/designer.h"

#include <algorithm>

#include "gen/design/prove.h"
#include "gen/design/snake_role.h"
#include "levels/maze/rules.h"
#include "verify/maze/engine.h"
#include "verify/maze/grader.h"

namespace levelsmith::maze {
namespace {

constexpr PieceSet kAllPieces = set_of(Piece::kPlayer, Piece::kKey, Piece::kBox, Piece::kSnake, Piece::kExit);

// A maze has no one end position to search back from, since its rocks may end anywhere. So the layout is the
// whole level, and a small forward search rates it.
class MazeDesigner : public RoomDesigner {
 public:
  MazeDesigner(sat::LayoutFormula formula, const Request& request, std::optional<Grade> grade, Random& random,
               Budget& budget)
      : RoomDesigner(std::move(formula), request.style, kLegend, kAllPieces, random, budget),
        variant_(request.variant),
        grade_(grade),
        budget_(budget) {}

  Candidate find_candidate(const Rows& layout, const Target& target) override {
    constexpr std::int64_t kMostExpansions = 5000;
    constexpr double kUnsolvable = 1000;
    constexpr double kIdleSnakes = 25;
    constexpr double kNearEnough = 3;
    const Verdict verdict = prove_optimum(engine(), layout, variant_, budget_, kMostExpansions);
    spend(verdict.effort.generated * 2);
    if (!verdict.solution) return {layout, 0, kUnsolvable};
    const Score score = difficulty_of(layout, variant_, *verdict.solution, budget_).score;
    double shortfall = grade_ ? std::max(0.0, std::abs(score.value() - target.score) - kNearEnough) : 0;
    shortfall += target.moves.miss(static_cast<double>(verdict.solution->moves));
    const SnakeRole role = snake_role_for(grade_.value_or(score.grade()));
    if (find_idle_snakes(engine(), kLegend, layout, variant_, verdict, role, budget_))
      shortfall += kIdleSnakes;
    return {layout, score.value(), shortfall};
  }

  std::optional<std::string_view> find_flaw(const Rows& level, const Verdict& verdict) override {
    return find_idle_snakes(engine(), kLegend, level, variant_, verdict,
                            snake_role_for(verdict.difficulty->score.grade()), budget_);
  }

 private:
  int choose_floor(int inner_cells) override { return inner_cells * random().between(55, 70) / 100; }

  Variant variant_;
  std::optional<Grade> grade_;
  Budget& budget_;
};

}  // namespace

std::unique_ptr<Designer> make_designer(sat::LayoutFormula formula, const Request& request,
                                        std::optional<Grade> grade, Random& random, Budget& budget) {
  return std::make_unique<MazeDesigner>(std::move(formula), request, grade, random, budget);
}

}  // namespace levelsmith::maze
