#include "gen/sokoban/large/designer.h"

#include <algorithm>

#include "gen/design/room_designer.h"
#include "gen/design/tuning.h"
#include "gen/sokoban/idea.h"
#include "gen/sokoban/large/architect.h"
#include "gen/sokoban/large/hardness.h"
#include "gen/sokoban/large/tuning.h"
#include "gen/sokoban/large/wings.h"
#include "levels/sokoban/rules.h"

namespace levelsmith::sokoban {
namespace {

int space_in(const Board& drawn) {
  return static_cast<int>(
      std::ranges::count_if(inside_cells(drawn), [&](Cell cell) { return !drawn.has_any(cell, kFixed); }));
}

Board without_start(Board board) {
  for (const Piece piece : {Piece::kBox, Piece::kPlayer}) {
    for (const Cell cell : board.find(piece)) board.remove(cell, piece);
  }
  return board;
}

class LargeDesigner : public RoomDesigner {
 public:
  LargeDesigner(sat::LayoutFormula formula, const RoomStyle& style, const Request& request,
                std::optional<Grade> grade, Random& random, Budget& budget)
      : RoomDesigner(std::move(formula), style, kLegend, set_of(Piece::kGoal), random, budget),
        request_(request),
        grade_(grade),
        budget_(budget),
        boxes_(std::ranges::find(placement().quotas, Piece::kBox, &sat::Quota::piece)->count),
        space_(space_in(placement().drawn)),
        least_floor_(std::max(style.least_floor(placement().drawn),
                              std::min(tuning::large::kFloorPerBox * boxes_, space_ / 2))),
        goal_room_(choose_goal_room()),
        any_strength_(random.fraction()) {}

  std::optional<Rows> propose() override {
    starts_ = 0;
    const Ambition ambition = ambition_for(grade_ ? floor_of(*grade_) + kBandWidth / 2 : Target{}.score);
    std::optional<std::pair<double, Board>> best;
    for (int i = 0; i < tuning::large::kSketches; ++i) {
      Board sketch = sketch_building(
          placement().drawn, style(),
          {choose_floor(space_), least_floor_, boxes_, goal_room_, ambition.share_in_corners}, random());
      spend(sketch.area() * 10);
      const double rating = sketch.count(Piece::kGoal) != boxes_ ? -1 : on_site([&](const Site& site) {
        return rate_layout(site, sketch, ambition);
      });
      if (!best || rating > best->first) best = {rating, std::move(sketch)};
    }
    return model_near(std::move(best->second));
  }

  // The search for a start moves the walls itself.
  std::optional<Rows> mutate(const Rows&) override { return std::nullopt; }

  Candidate find_candidate(const Rows& layout, const Target& target) override {
    Candidate found;
    if (++starts_ > tuning::large::kStartsPerLayout) return found;
    const Ambition ambition = ambition_for(target.score);
    std::optional<Start> start =
        ambition.is_boundless ? hardest_start(layout, ambition, found.layouts) : start_in(layout, ambition);
    if (!start) return found;
    found.rows = std::move(start->level);
    found.surrogate = target.score;
    found.shortfall = 0;
    found.known_solution = std::move(start->solution);
    found.proof_ticks = tuning::large::kTicksForProof * boxes_;
    return found;
  }

  bool is_dull(const Rows& level, const Verdict& verdict) override {
    return !has_a_twist(level, *verdict.solution, budget_);
  }

 private:
  int choose_floor(int space) override {
    const int roomy =
        least_floor_ + least_floor_ * random().below(tuning::large::kMostSpareFloorPercent) / 100;
    return std::max(least_floor_, std::min(roomy, space * 3 / 5));
  }

  // The long ways to a goal room make a level too hard for the lower grades.
  std::optional<GoalRoom> choose_goal_room() {
    constexpr std::array kKinds{GoalRoom::kVault, GoalRoom::kVault, GoalRoom::kVault, GoalRoom::kVault,
                                GoalRoom::kYard,  GoalRoom::kYard,  GoalRoom::kIsland};
    constexpr int kLongWay = 6;
    const RoomStyle::Goals goals = style().goals;
    if (goals == RoomStyle::Goals::kScattered || placement().drawn.count(Piece::kGoal) > 0)
      return std::nullopt;
    const bool suits =
        !grade_ || strength_for(floor_of(*grade_), boxes_, true) > 0 || grade_ == Grade::kExpert;
    const bool is_needed = goals == RoomStyle::Goals::kTogether || request_.pushes.low > kLongWay * boxes_;
    return is_needed || (suits && random().chance(0.5)) ? std::optional(random().pick(kKinds)) : std::nullopt;
  }

  Ambition ambition_for(double score) const {
    const bool has_no_ceiling = request_.difficulty.high == Band{}.high &&
                                request_.pushes.high == Range{}.high && request_.moves.high == Range{}.high;
    if (grade_ == Grade::kExpert && request_.keeps_unproved && has_no_ceiling)
      return Ambition::boundless(request_, boxes_);
    const auto strength_of = [&](double some_score) {
      return strength_for(some_score, boxes_, goal_room_.has_value());
    };
    // Where any grade will do, the score only says how far the lineage has had to retreat.
    const double strength =
        grade_ ? strength_of(score) : any_strength_ + strength_of(score) - strength_of(Target{}.score);
    return Ambition::of_strength(strength, request_, boxes_, goal_room_.has_value());
  }

  std::optional<Start> start_in(const Rows& layout, const Ambition& ambition) {
    return on_site([&](const Site& site) {
      std::optional<Start> start = search_start(site, Board(layout, kLegend), ambition);
      if (start && !request_.allows_idle_floor) start->level = without_idle_wings(*start, site);
      return start;
    });
  }

  // Of this layout and some new ones, which are counted in `layouts`.
  std::optional<Start> hardest_start(const Rows& first, const Ambition& ambition, int& layouts) {
    const std::int64_t end = effort() + tuning::large::kTicksForRivals * boxes_ / tuning::kTicksPerPosition;
    std::optional<Start> best = start_in(first, ambition);
    if (!best) return std::nullopt;
    const auto judge = [&](const Start& start, double bar) {
      const Hardness hardness = measure_hardness(start, bar, budget_);
      spend(hardness.ticks / tuning::kTicksPerPosition);
      return hardness;
    };
    for (Hardness record = judge(*best, 0); effort() < end && !record.is_unsolved; ++layouts) {
      const std::optional<Rows> layout = propose();
      std::optional<Start> rival = layout ? start_in(*layout, ambition) : std::nullopt;
      const Hardness hardness = rival ? judge(*rival, record.merit) : record;
      if (hardness.merit <= record.merit) continue;
      record = hardness;
      best = std::move(rival);
    }
    starts_ = tuning::large::kStartsPerLayout;
    return best;
  }

  // The SAT solver's ticks depend on its version, so the searches count their own.
  template <class Work>
  std::invoke_result_t<Work, Site> on_site(Work work) {
    Budget own = budget_;
    const auto admits = [this](const Board& layout) { return can_complete(without_start(layout)); };
    const int clearance = !goal_room_ ? 0 : goal_room_ == GoalRoom::kVault ? 2 : 1;
    const std::int64_t before = own.spent();
    auto result = work(Site{placement(), style(), admits, least_floor_, clearance, random(), own});
    spend((own.spent() - before) / tuning::kTicksPerPosition);
    return result;
  }

  const Request& request_;
  std::optional<Grade> grade_;
  Budget& budget_;
  int boxes_;
  int space_;
  int least_floor_;
  std::optional<GoalRoom> goal_room_;
  double any_strength_;
  int starts_ = 0;  // In the present layout.
};

}  // namespace

bool is_large(const Request& request, const Board& drawn, const Counts& counts) {
  using namespace tuning::large;
  // These need an optimum that is seldom proved in so much space.
  if (request.maximize || request.optimal == Metric::kMoves ||
      (request.moves.low > 0 && !request.keeps_unproved) || count_or(counts, "snakes", 0) > 0)
    return false;
  const bool is_asked = request.keeps_unproved || request.style.least_floor(drawn) >= kMuchFloor;
  return request.method == Request::Method::kClimb && space_in(drawn) >= kCells &&
         counts.at("boxes") >= (is_asked ? kBoxesIfAsked : kBoxes);
}

std::unique_ptr<Designer> make_large_designer(sat::LayoutFormula formula, const RoomStyle& style,
                                              const Request& request, std::optional<Grade> grade,
                                              Random& random, Budget& budget) {
  return std::make_unique<LargeDesigner>(std::move(formula), style, request, grade, random, budget);
}

}  // namespace levelsmith::sokoban
