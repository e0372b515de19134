#include "gen/sokoban/snake_canvas.h"

#include "gen/sokoban/canvas.h"
#include "gen/sokoban/short_cuts.h"
#include "gen/sokoban/snake_check.h"
#include "gen/sokoban/start_rules.h"

namespace levelsmith::sokoban {
namespace {

template <class Bits>
class SnakeCanvasOf : public SnakeCanvas {
 public:
  SnakeCanvasOf(FloorPlan plan, const sat::Placement& placement, const RoomStyle& style, int boxes,
                Random& random, Budget& budget)
      : plan_(std::move(plan)),
        placement_(placement),
        boxes_(boxes),
        random_(random),
        canvas_(plan_, placement.drawn, style, {boxes, boxes}, random),
        search_(budget),
        check_(budget) {}

  void add_snakes(Board& sketch, int snakes) override {
    Layout<Bits> layout = canvas_.read(sketch);
    canvas_.add_snakes_and_goals(layout, snakes - sketch.count(Piece::kSnake), boxes_);
    layout.snakes.for_each([&](Square snake) { sketch.set(plan_.cell(snake), set_of(Piece::kSnake)); });
    layout.goals.for_each([&](Square goal) { sketch.add(plan_.cell(goal), Piece::kGoal); });
  }

  // Most deals fail within a few positions. A climb is slower, as it lingers where the search is long and a
  // snake is still idle.
  std::optional<Board> deal(const Board& board, SnakeRole role, EffortMeter& meter) override {
    const Layout<Bits> first = canvas_.read(board);
    StartRules<Bits> rules(canvas_.bits(), board, placement_);
    const int snakes = first.snakes.count();
    constexpr int kMost = tuning::sokoban::kMostDealtSnakes;
    const std::int64_t end = meter.effort() + tuning::sokoban::kEffortToDeal;
    while (meter.effort() < end) {
      meter.spend(tuning::sokoban::kEffortPerDeal);
      const std::optional<Layout<Bits>> layout = canvas_.deal(first, std::min(kMost, snakes));
      if (!layout || !has_a_start(*layout, rules, role, meter)) continue;
      std::optional<Board> dealt = canvas_.draw(*layout, board);
      for (int missing = snakes - kMost; missing > 0 && dealt; --missing)
        dealt = with_a_short_cut(*dealt, rules, meter);
      if (dealt) return dealt;
    }
    return std::nullopt;
  }

  std::optional<Board> mutate(const Board& layout) override {
    constexpr int kMostTries = 20;
    const Layout<Bits> before = canvas_.read(layout);
    for (int tries = 0; tries < kMostTries; ++tries) {
      if (const std::optional<Layout<Bits>> after = canvas_.mutate(before))
        return canvas_.draw(*after, layout);
    }
    return std::nullopt;
  }

 private:
  using Starts = std::vector<typename SnakeCheck<Bits>::Start>;

  bool has_a_start(const Layout<Bits>& layout, StartRules<Bits>& rules, SnakeRole role, EffortMeter& meter) {
    const BitPlan<Bits> plan = canvas_.plan_of(layout.floor, layout.snakes);
    if (plan.sight_lines().count() < tuning::sokoban::kLeastSightPerSnake * layout.snakes.count())
      return false;
    const bool is_listed = search_.run(
        plan, layout.goals, [&](int) { return search_.size() <= tuning::sokoban::kMostPositionsOfADeal; });
    meter.spend(search_.size());
    if (!is_listed) return false;
    rules.set_snakes(canvas_.snake_cells(layout));
    rules.set_goals(layout.goals);
    starts_.clear();
    const PositionSet<Bits>& positions = search_.positions();
    for (NodeId node = 0; node < positions.size(); ++node) {
      if (rules.allows(positions.boxes(node), positions.region(node)))
        starts_.push_back(
            {positions.boxes(node), rules.stands_in(positions.region(node)), search_.pushes(node)});
    }
    if (starts_.empty()) return false;
    meter.spend(check_.count_faults(plan, layout.goals, canvas_.beside_each_snake(layout), role,
                                    search_.size(), starts_));
    return keep_faultless(starts_);
  }

  static bool keep_faultless(Starts& starts) {
    std::erase_if(starts, [](const auto& start) { return start.faults > 0; });
    return !starts.empty();
  }

  // A short cut changes no way of the starts that are left, so only its own snake needs a test.
  std::optional<Board> with_a_short_cut(const Board& board, StartRules<Bits>& rules, EffortMeter& meter) {
    std::vector<GuardedShortCut> cuts = guarded_short_cuts(placement_.drawn, board);
    random_.shuffle(cuts);
    for (const GuardedShortCut& cut : cuts) {
      const Board dug = cut.dug_into(board);
      const Layout<Bits> layout = canvas_.read(dug);
      if (!canvas_.is_sound(layout)) continue;
      rules.set_snakes(canvas_.snake_cells(layout));
      rules.set_goals(layout.goals);
      Starts starts = starts_;
      std::erase_if(starts, [&](const auto& start) { return !rules.allows(start.boxes, start.stands); });
      const Bits beside = canvas_.beside(canvas_.bits().only(plan_.square(cut.snake)));
      meter.spend(check_.count_faults(canvas_.plan_of(layout.floor, layout.snakes), layout.goals, {beside},
                                      SnakeRole::kHindrance, search_.size(), starts));
      if (!keep_faultless(starts)) continue;
      starts_ = std::move(starts);
      return dug;
    }
    return std::nullopt;
  }

  FloorPlan plan_;
  const sat::Placement& placement_;
  int boxes_;
  Random& random_;
  Canvas<Bits> canvas_;
  PullSearch<Bits> search_;
  SnakeCheck<Bits> check_;
  Starts starts_;
};

}  // namespace

std::unique_ptr<SnakeCanvas> make_snake_canvas(const sat::Placement& placement, const RoomStyle& style,
                                               int boxes, Random& random, Budget& budget) {
  const FloorPlan plan(opened(placement.drawn));
  const auto make = [&]<int Words> {
    return std::make_unique<SnakeCanvasOf<Bitboard<Words>>>(plan, placement, style, boxes, random, budget);
  };
  if (needs_wide_bitboard(plan)) return nullptr;
  if (plan.words() == 1) return make.operator()<1>();
  if (plan.words() == 2) return make.operator()<2>();
  return make.operator()<6>();
}

}  // namespace levelsmith::sokoban
