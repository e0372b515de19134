#include "gen/sokoban/large/designer.h"

#include <algorithm>

#include "gen/design/room_designer.h"
#include "gen/design/tuning.h"
#include "gen/sokoban/large/architect.h"
#include "gen/sokoban/large/hardness.h"
#include "gen/sokoban/large/last_snakes.h"
#include "gen/sokoban/large/tuning.h"
#include "gen/sokoban/large/wings.h"
#include "levels/snakes.h"
#include "levels/sokoban/rules.h"

namespace levelsmith::sokoban {
namespace {

int space_in(const Board& drawn) {
  return static_cast<int>(
      std::ranges::count_if(inside_cells(drawn), [&](Cell cell) { return !drawn.has_any(cell, kFixed); }));
}

// Rooms need walls between them, so beyond half the board the boxes have to move closer.
int floor_for(int boxes, int space) {
  using namespace tuning::large;
  return std::min(kFloorPerBox * boxes,
                  std::max(space / 2, std::min(kLeastFloorPerBox * boxes, space * 3 / 4)));
}

bool has_goal_room(const Board& drawn, int boxes) {
  const std::vector<Cell> goals = drawn.find(Piece::kGoal);
  return !goals.empty() &&
         2 * std::ssize(drawn.flood(goals[0], [&](Cell cell) { return drawn.has(cell, Piece::kGoal); })) >
             boxes;
}

// With the boxes and the player where no rule can object, which spares the solver a long search for such
// cells.
Board with_stand_ins(Board layout, const Board& drawn, int boxes) {
  for (const Piece piece : {Piece::kBox, Piece::kPlayer}) {
    for (const Cell cell : layout.find(piece)) layout.remove(cell, piece);
    for (const Cell cell : drawn.find(piece)) layout.add(cell, piece);
  }
  boxes -= drawn.count(Piece::kBox);
  bool has_player = drawn.count(Piece::kPlayer) > 0;
  for (const Cell cell : layout.cells()) {
    if (layout.at(cell) != 0) continue;
    const auto is_taken = [&](Direction way) {
      return layout.has_any(cell.step(way), kFixed | set_of(Piece::kBox));
    };
    if (std::ranges::none_of(kDirections, is_taken) && boxes-- > 0) {
      layout.add(cell, Piece::kBox);
    } else if (!std::exchange(has_player, true)) {
      layout.add(cell, Piece::kPlayer);
    }
  }
  return layout;
}

}  // namespace

LargeDesigner::LargeDesigner(sat::LayoutFormula of_layouts, std::optional<sat::LayoutFormula> of_levels,
                             const RoomStyle& style, const Request& request, std::optional<Grade> grade,
                             Random& random, Budget& budget)
    : sampler_(std::move(of_layouts), budget),
      style_(style),
      request_(request),
      grade_(grade),
      random_(random),
      budget_(budget),
      boxes_(sampler_.formula().quota(Piece::kBox)),
      snakes_(of_levels ? of_levels->quota(Piece::kSnake) : 0),
      space_(space_in(drawn())),
      least_floor_(std::max(style.least_floor(drawn()), floor_for(boxes_, space_))),
      goal_room_(choose_goal_room()),
      any_strength_(random.fraction()) {
  if (of_levels) with_snakes_.emplace(std::move(*of_levels), budget);
}

// The SAT solver's ticks depend on its version, so the searches count their own.
template <class Work>
std::invoke_result_t<Work, Site> LargeDesigner::on_site(Work work) {
  Budget own = budget_;
  const auto admits = [this](const Board& layout) {
    return sampler_.can_complete(with_stand_ins(with_snakes_as_walls(layout), drawn(), boxes_));
  };
  const int clearance = !goal_room_ ? 0 : goal_room_ == GoalRoom::kVault ? 2 : 1;

  const std::int64_t before = own.spent();
  auto result = work(
      Site{sampler_.formula().placement(), style_, admits, snakes(), least_floor_, clearance, random_, own});
  spend((own.spent() - before) / tuning::kTicksPerPosition);
  return result;
}

bool LargeDesigner::admits(const Rows& level) {
  return is_model(with_snakes_ ? *with_snakes_ : sampler_, level, kLegend);
}

std::optional<Board> LargeDesigner::propose() {
  const LargeTarget target = target_for(grade_ ? floor_of(*grade_) + kBandWidth / 2 : Target{}.score);
  std::optional<Board> best;
  double bar = 0;
  for (int i = 0; i < tuning::large::kSketches; ++i) {
    Board sketch =
        sketch_building(drawn(), style_,
                        {choose_floor(), least_floor_, boxes_, goal_room_, target.share_in_corners}, random_);
    spend(sketch.area() * tuning::large::kEffortPerSketchedCell);
    const double rating = sketch.count(Piece::kGoal) != boxes_
                              ? -1
                              : on_site([&](const Site& site) { return rate_layout(site, sketch, target); });
    if (rating < bar) continue;
    bar = rating;
    best = std::move(sketch);
  }
  if (!best) return std::nullopt;
  spend(sampler_.formula().cnf().variables());
  return model_near(sampler_, style_, set_of(Piece::kGoal), with_stand_ins(*best, drawn(), boxes_), random_);
}

int LargeDesigner::choose_floor() {
  const int roomy = least_floor_ + least_floor_ * random_.below(tuning::large::kMostSpareFloorPercent) / 100;
  return std::max(least_floor_, std::min(roomy, space_ * tuning::large::kMostFloorPercent / 100));
}

// The long ways to a goal room make a level too hard for the lower grades. Snakes seldom find a place in one.
std::optional<GoalRoom> LargeDesigner::choose_goal_room() {
  constexpr std::array kKinds{GoalRoom::kVault, GoalRoom::kVault, GoalRoom::kVault, GoalRoom::kVault,
                              GoalRoom::kYard,  GoalRoom::kYard,  GoalRoom::kIsland};
  constexpr int kLongWay = 6;
  const RoomStyle::Goals goals = style_.goals;
  if (has_goal_room(drawn(), boxes_)) return GoalRoom::kYard;
  if (goals == RoomStyle::Goals::kScattered || drawn().count(Piece::kGoal) > 0) return std::nullopt;
  const bool suits = !grade_ || strength_for(floor_of(*grade_), boxes_, true) > 0 || grade_ == Grade::kExpert;
  const bool is_needed = goals == RoomStyle::Goals::kTogether || request_.pushes.low > kLongWay * boxes_;
  return is_needed || (suits && snakes_ == 0 && random_.chance(0.5)) ? std::optional(random_.pick(kKinds))
                                                                     : std::nullopt;
}

LargeTarget LargeDesigner::target_for(double score) const {
  const bool has_no_ceiling = request_.difficulty.high == Band{}.high &&
                              request_.pushes.high == Range{}.high && request_.moves.high == Range{}.high;
  if (grade_ == Grade::kExpert && request_.keeps_unproved && has_no_ceiling)
    return LargeTarget::hardest(request_, boxes_);
  const auto strength_of = [&](double some_score) {
    return strength_for(some_score + (snakes_ > 0 ? tuning::large::kScoreToEase : 0), boxes_,
                        goal_room_.has_value());
  };
  // Where any grade will do, the score only says how far the lineage has had to retreat.
  const double strength =
      grade_ ? strength_of(score) : any_strength_ + strength_of(score) - strength_of(Target{}.score);
  return LargeTarget::of_strength(strength, request_, boxes_, goal_room_.has_value());
}

std::optional<Start> LargeDesigner::start_in(const Board& layout, const LargeTarget& target) {
  return on_site([&](const Site& site) {
    std::optional<Start> start = search_start(site, {layout.rows(kLegend), kLegend}, target);
    if (start && !request_.allows_idle_floor) start->level = without_idle_wings(*start, site);
    return start;
  });
}

std::optional<Start> LargeDesigner::add_last_snakes(const Start& start) {
  return on_site([&](const Site& site) { return with_all_snakes(start, site); });
}

std::optional<Start> LargeDesigner::hardest_start(const Board& first, const LargeTarget& target,
                                                  std::int64_t& layouts) {
  const std::int64_t end = effort() + tuning::large::kTicksForRivals * boxes_ / tuning::kTicksPerPosition;
  std::optional<Start> best = start_in(first, target);
  if (!best) return std::nullopt;
  const auto judge = [&](const Start& start, double bar) {
    const Hardness hardness = measure_hardness(start, bar, budget_);
    spend(hardness.ticks / tuning::kTicksPerPosition);
    return hardness;
  };
  for (Hardness record = judge(*best, 0); effort() < end && !record.is_unsolved; ++layouts) {
    const std::optional<Board> layout = propose();
    std::optional<Start> rival = layout ? start_in(*layout, target) : std::nullopt;
    const Hardness hardness = rival ? judge(*rival, record.merit) : record;
    if (hardness.merit <= record.merit) continue;
    record = hardness;
    best = std::move(rival);
  }

  return best;
}

RoomStyle style_for(const Request& request, const Counts& counts) {
  using namespace tuning::large;
  RoomStyle style = request.style;
  const Board drawn = with_outside_marked(board_to_fill(request, kLegend));
  // In so much space, what these ask for is seldom proved.
  const bool proves_moves =
      request.optimal == Metric::kMoves || (request.moves.low > 0 && !request.keeps_unproved);
  if (request.maximize || proves_moves || space_in(drawn) < kCells) return style;
  const bool is_asked = request.keeps_unproved || style.least_floor(drawn) >= kMuchFloor;
  style.uses_the_board = counts.at("boxes") >= (is_asked ? kBoxesIfAsked : kBoxes);
  const bool is_crowded = space_in(drawn) < (kLeastFloorPerBox + 1) * counts.at("boxes");
  // The knots turn walls into snakes, each in a row of its own, which a template or a symmetry would seldom
  // allow.
  const int snakes = count_or(counts, "snakes", 0);
  const bool knots_take_snakes = !request.pattern && style.symmetry == RoomStyle::Symmetry::kNone &&
                                 2 * snakes <= std::min(counts.at("boxes"), drawn.height());
  style.is_building = style.uses_the_board && !is_crowded && (snakes == 0 || knots_take_snakes) &&
                      request.method == Request::Method::kClimb;
  return style;
}

}  // namespace levelsmith::sokoban
