#include "gen/sokoban/designer.h"

#include <map>
#include <tuple>

#include "gen/design/tighten.h"
#include "gen/design/tuning.h"
#include "gen/sokoban/annealing/annealer.h"
#include "gen/sokoban/beam_start.h"
#include "gen/sokoban/exact_start.h"
#include "gen/sokoban/flaws.h"
#include "gen/sokoban/idea.h"
#include "gen/sokoban/optimum_check.h"
#include "gen/sokoban/snake_canvas.h"
#include "levels/snakes.h"
#include "levels/walk.h"
#include "support/text.h"
#include "verify/sokoban/engine.h"

namespace levelsmith::sokoban {
namespace {

// The floor on which the boxes can stand in about `positions` ways, given that a third of it is dead.
int floor_for(int boxes, double positions) {
  int live = boxes == 1 ? static_cast<int>(positions) : boxes;
  double ways = boxes == 1 ? positions : 1;
  while (ways < positions) {
    ++live;
    ways = ways * live / (live - boxes);
  }
  return live * 3 / 2;
}

int most_pushes(const Request& request) {
  return std::min(request.pushes.high, static_cast<int>(request.moves.high / kMovesPerPush));
}

// For a search that counts no moves.
Target in_pushes(Target target) {
  target.pushes.high = std::min(target.pushes.high, std::max(target.pushes.low, target.moves.high / 2));
  target.pushes.low =
      std::clamp(static_cast<int>(target.moves.low / kMovesPerPush), target.pushes.low, target.pushes.high);
  return target;
}

class SokobanDesigner : public RoomDesigner {
 public:
  SokobanDesigner(FormulaForBoxes formula_for, int boxes, const RoomStyle& style, const Request& request,
                  std::optional<Grade> grade, Random& random, Budget& budget)
      : RoomDesigner(formula_for(boxes), style, kLegend, kept_pieces(request), random, budget),
        formula_for_(std::move(formula_for)),
        boxes_(boxes),
        request_(request),
        grade_(grade),
        budget_(budget),
        exact_(budget, budget, budget, budget, budget) {
    if (quota(Piece::kSnake) > 0 && snake_role_for(grade) != SnakeRole::kScenery)
      snake_canvas_ = make_snake_canvas(placement(), this->style(), boxes, random, budget);
  }

  std::optional<Rows> propose() override {
    // With many snakes every deal may fail, and then the climb has to do it.
    for (int rooms = 1;; ++rooms) {
      std::optional<Rows> layout = RoomDesigner::propose();
      if (!layout || !uses_snake_canvas()) return layout;
      if (const auto dealt = snake_canvas_->deal({*layout, kLegend}, snake_role_for(grade_), *this))
        return dealt->rows(kLegend);
      if (rooms >= tuning::sokoban::kRoomsToDealIn) return layout;
    }
  }

  std::optional<Rows> mutate(const Rows& layout) override {
    if (!uses_snake_canvas()) return RoomDesigner::mutate(layout);
    spend(tuning::sokoban::kEffortPerChange);
    const std::optional<Board> changed = snake_canvas_->mutate({layout, kLegend});
    return changed ? std::optional(changed->rows(kLegend)) : std::nullopt;
  }

  Candidate find_candidate(const Rows& layout, const Target& target) override {
    const Board board(layout, kLegend);
    const FloorPlan plan(board);
    return with_bitboard_for(plan, [&]<class Bits> {
      const BitPlan<Bits> bit_plan(plan);
      const StartRules<Bits> rules(bit_plan, board, placement());
      if (listing_ != Listing::kTooMany) {
        auto& exact = std::get<ExactStart<Bits>>(exact_);
        const bool listed = exact.explore(
            bit_plan, rules.goals(), wants_hard() ? tuning::kMostListedPositions : tuning::kMostListedIfEasy);
        if (listing_ == Listing::kUntried && board.count(Piece::kBox) == 0) listing_ = Listing::kAll;
        if (listing_ == Listing::kUntried) listing_ = listed ? Listing::kAll : Listing::kTooMany;
        Candidate found = listed ? exact.choose(bit_plan, rules, target,
                                                squares_beside_snakes(bit_plan, board, placement().drawn),
                                                snake_role_for(grade_), random())
                                 : Candidate{};
        spend(exact.take_effort());
        if (listing_ == Listing::kAll) return found;
      }
      const Room room(layout);
      BeamStart<Bits> beam(room, bit_plan, rules, random(), budget_);
      Candidate found = beam.choose(in_pushes(target));
      spend(beam.effort());
      return found;
    });
  }

  std::optional<Annealed> anneal(const Rows& layout, const AnnealingPlan& annealing) override {
    if (listing_ == Listing::kTooMany) return std::nullopt;
    AnnealingContext context{request_, placement(), [&](const Rows& level) { return admits(level); },
                             random(), budget_};
    std::optional<Annealed> annealed = anneal_layout(layout, annealing, context);
    spend(context.effort);
    return annealed;
  }

  // Annealing may change the number of boxes, and each number has its formula.
  bool admits(const Rows& level) override {
    const int boxes = Board(level, kLegend).count(Piece::kBox);
    if (boxes == boxes_) return RoomDesigner::admits(level);
    auto found = other_formulas_.find(boxes);
    if (found == other_formulas_.end())
      found = other_formulas_.try_emplace(boxes, formula_for_(boxes), budget_).first;
    return is_model(found->second, level, kLegend);
  }

  Rows tighten(const Rows& level, const Verdict& verdict) override {
    std::int64_t effort = 0;
    const auto pushes = static_cast<int>(verdict.solution->pushes);
    // The short cut that a snake forbids is floor that the solution does not need, but the snake does.
    const auto keeps_pushes = [&](const Board& trial) {
      const Rows rows = trial.rows(kLegend);
      return takes_exactly(rows, pushes, budget_, effort) &&
             !flaws().find_idle_snake(rows, pushes, snake_role_for(grade_));
    };
    const auto is_admitted = [&](const Board& trial) { return admits(trial.rows(kLegend)); };
    const Board tight =
        levelsmith::tighten({level, kLegend}, *verdict.solution,
                            {placement().drawn, keeps_pushes, &request_, is_admitted}, random());
    spend(effort);
    return tight.rows(kLegend);
  }

  // Among snakes, idle floor is full of traps. A climb would gather some twenty points of them, which
  // tightening then takes away again.
  Rows roughly_tightened(const Rows& level) override {
    if (quota(Piece::kSnake) == 0 || !request_.is_polished()) return level;
    const Verdict verdict = prove_optimum(engine(), level, {}, budget_);
    spend(verdict.effort.generated * tuning::kEffortPerProofPosition);
    if (!verdict.solution) return level;
    Board board(level, kLegend);
    std::vector<Cell> trodden = board.find(Piece::kPlayer);
    for (const char letter : lower_case(verdict.solution->moves_played))
      trodden.push_back(after_step(trodden.back(), letter));
    for (const Cell cell : placement().drawn.find(Piece::kUndecided)) {
      if (board.at(cell) == 0 && std::ranges::count(trodden, cell) == 0 && !watcher(board, cell, kFixed))
        board.add(cell, Piece::kWall);
    }
    return board.rows(kLegend);
  }

  std::optional<std::string_view> find_flaw(const Rows& level, const Verdict& verdict) override {
    return flaws().find_flaw(level, verdict);
  }

  bool is_dull(const Rows& level, const Verdict& verdict) override {
    return verdict.solution->pushes < std::min(tuning::kFewestGoodPushes, most_pushes(request_)) ||
           !has_a_twist(level, *verdict.solution, budget_);
  }

 private:
  // A lineage keeps to the way in which its first room was searched, since their surrogate scores do not
  // compare.
  enum class Listing { kUntried, kAll, kTooMany };

  // The beam needs a layout with boxes, which only the formula gives.
  bool uses_snake_canvas() const {
    return snake_canvas_ && listing_ != Listing::kTooMany && canvas_keeps_to(request_);
  }

  FlawFinder flaws() { return {placement().drawn, *this, budget_}; }

  void finish_sketch(Board& sketch) override {
    if (snake_canvas_) snake_canvas_->add_snakes(sketch, quota(Piece::kSnake));
  }

  static PieceSet kept_pieces(const Request& request) {
    const PieceSet layout = set_of(Piece::kGoal, Piece::kSnake);
    return request.method == Request::Method::kFilter ? layout | set_of(Piece::kBox, Piece::kPlayer) : layout;
  }

  bool wants_hard() const {
    return grade_ >= Grade::kMedium || request_.pushes.low > tuning::sokoban::kUsualPushesPerBox * boxes_ ||
           request_.moves != Range{} || request_.optimal || request_.maximize;
  }

  // Rooms use the space that they are given, but hard levels come from tight ones, whose positions can be
  // listed.
  int choose_floor(int inner_cells) override {
    using namespace tuning::sokoban;
    const int least = kLeastFloorPerBox * boxes_ + kLeastFloor;
    const int roomy =
        std::max(least, inner_cells * random().between(kLeastRoomyShare, kMostRoomyShare) / 100);
    const int tight = std::max(least, std::min(roomy, floor_for(boxes_, kWaysInATightRoom)));
    // Where the two are near, the last few cells would treble the work and only add idle floor.
    const bool is_near = roomy <= tight * 4 / 3 && request_.style.openness != RoomStyle::Openness::kOpen;
    const int chosen =
        wants_hard() && random().chance(boxes_ < kManyBoxes ? kShareOfTightRooms : kShareOfTightRoomsForMany)
            ? tight
            : (is_near ? std::clamp(tight + random().between(-4, 1), least, roomy) : roomy);
    const int floor = std::max(chosen, style().least_floor(placement().drawn));
    // Finding that out by trying would take longer than all the rest.
    listing_ =
        floor > std::max(least, floor_for(boxes_, kHopelessWays)) ? Listing::kTooMany : Listing::kUntried;
    return floor;
  }

  FormulaForBoxes formula_for_;
  int boxes_;
  std::map<int, sat::RoomSampler> other_formulas_;
  const Request& request_;
  std::optional<Grade> grade_;
  Budget& budget_;
  Listing listing_ = Listing::kUntried;
  std::unique_ptr<SnakeCanvas> snake_canvas_;  // Only where snakes have to matter.
  std::tuple<ExactStart<Bitboard<1>>, ExactStart<Bitboard<2>>, ExactStart<Bitboard<4>>,
             ExactStart<Bitboard<6>>, ExactStart<Bitboard<kWideWords>>>
      exact_;
};

}  // namespace

std::unique_ptr<Designer> make_designer(FormulaForBoxes formula_for, int boxes, const RoomStyle& style,
                                        const Request& request, std::optional<Grade> grade, Random& random,
                                        Budget& budget) {
  return std::make_unique<SokobanDesigner>(std::move(formula_for), boxes, style, request, grade, random,
                                           budget);
}

}  // namespace levelsmith::sokoban
