#pragma once

#include <optional>

#include "gen/sokoban/canvas.h"
#include "gen/sokoban/snake_check.h"
#include "gen/sokoban/start_rules.h"
#include "support/portable_math.h"
#include "verify/sokoban/room/move_search.h"
#include "verify/sokoban/room/pull_search.h"

namespace levelsmith::sokoban {

// The best start of a layout, and what a walk needs to know to go on from it.
template <class Bits>
struct Rating {
  double merit = -Candidate::kUseless;  // What the walk raises, in about the worth of a push.
  int measure = 0;                      // Of the start; 0 if there is none.
  int depth = 0;                        // The most pushes of any position.
  NodeId positions = 0;
  int pushes = 0;                     // Of the start.
  std::optional<int> snake_faults{};  // Once they are counted.
  Bits boxes = Bits();
  Bits stands = Bits();
};

// Rates layouts by listing all their positions that can be won.
template <class Bits>
class Rater {
 public:
  Rater(const Canvas<Bits>& canvas, const StartRules<Bits>& rules, const Request& request, Measure measure,
        Budget& budget)
      : canvas_(canvas),
        rules_(rules),
        request_(request),
        measure_(measure),
        budget_(budget),
        search_(budget),
        graph_(budget),
        snake_check_(budget) {}

  std::int64_t effort() const { return effort_; }

  // A layout that has over `most` positions, or that stays far shallower than its `parent`, gets no merit.
  Rating<Bits> rate(const Layout<Bits>& layout, const Rating<Bits>& parent, NodeId most) {
    const BitPlan<Bits> plan = canvas_.plan_of(layout.floor, layout.snakes);
    set_rules(layout);
    Rating<Bits> rating;
    const auto is_promising = [&](int depth) {
      const double share = std::min(1.0, static_cast<double>(search_.size()) / (parent.positions + 1));
      return search_.size() <= kPositionsToJudge ||
             (search_.size() <= most &&
              depth >= kLeastPace * parent.depth * portable::pow(share, kPaceExponent));
    };
    const bool is_listed = search_.run(plan, layout.goals, is_promising);
    effort_ += search_.size() + kEffortPerLayout;
    if (!is_listed || search_.size() == 0 || search_.deepest() < kLeastPace * parent.depth) return rating;
    rating.depth = search_.deepest();
    rating.positions = search_.size();
    const double worth =
        measure_ == Measure::kPushes ? choose_by_pushes(rating) : choose_in_graph(plan, layout.goals, rating);
    Bits stuck = layout.goals - rules_.drawn_boxes();
    for (NodeId node = search_.size(); node-- > 0 && stuck.any();) stuck &= search_.positions().boxes(node);
    rating.merit = worth - stuck.count() -
                   kPriceOfPositions * portable::log(std::max(1.0, rating.positions / kFreePositions)) +
                   std::min(layout.floor.count(), kRewardedFloor);
    if (stuck.any()) rating.measure = 0;
    if (rating.measure > 0 && plan.has_snakes())
      rating.pushes = search_.pushes_from(rating.boxes, rating.stands.first()).value();
    return rating;
  }

  // Takes the price of the snakes that do not matter off the merit. That costs a search for each snake, so it
  // waits until the layout is good enough otherwise.
  void check_snakes(const Layout<Bits>& layout, Rating<Bits>& rating) {
    if (rating.snake_faults || rating.measure == 0 || !(layout.snakes.any() || canvas_.bits().has_snakes()))
      return;
    set_rules(layout);
    typename SnakeCheck<Bits>::Start start{rating.boxes, rules_.stands_in(rating.stands), rating.pushes};
    effort_ += snake_check_.count_faults(canvas_.plan_of(layout.floor, layout.snakes), layout.goals,
                                         canvas_.beside_each_snake(layout), SnakeRole::kObstacle,
                                         rating.positions, {&start, 1});
    rating.snake_faults = start.faults;
    rating.merit -= tuning::sokoban::kShortfallPerSnakeFault * start.faults;
  }

  // Whether the level would stay solvable with a wall in place of a box that starts on a goal.
  bool has_a_needless_box(const Layout<Bits>& layout, const Rating<Bits>& rating) {
    bool found = false;
    ((layout.goals & rating.boxes) - rules_.drawn_boxes()).for_each([&](Square square) {
      if (found) return;
      const Bits box = canvas_.bits().only(square);
      const NodeId most = 4 * rating.positions;
      found = search_
                  .run_to(canvas_.plan_of(layout.floor - box, layout.snakes), layout.goals - box,
                          rating.boxes - box, rating.stands.first(), most)
                  .has_value();
      effort_ += search_.size();
    });
    return found;
  }

 private:
  // Most changes loosen a room, which shows early as many positions for few pushes.
  static constexpr NodeId kPositionsToJudge = 200;
  static constexpr double kLeastPace = 0.6;
  // Left alone, a walk drifts to roomy layouts that are slow to rate, or else to tiny ones that lead nowhere.
  static constexpr double kPriceOfPositions = 4.5;
  static constexpr double kFreePositions = 2000;
  static constexpr int kRewardedFloor = 32;
  static constexpr double kPaceExponent = 0.6;
  static constexpr double kPushesPerMisplacedBox = 4;
  static constexpr int kEffortPerLayout = 30;
  static constexpr double kPushesPerChange = 3;
  static constexpr double kShareOfPushes = 0.05;

  void set_rules(const Layout<Bits>& layout) {
    if (layout.snakes.any()) rules_.set_snakes(canvas_.snake_cells(layout));
    rules_.set_goals(layout.goals);
  }

  bool offer(const PositionSet<Bits>& positions, NodeId node, const Bits& stands, int measure,
             Rating<Bits>& rating) const {
    if (!rules_.allows(positions.boxes(node), stands)) return false;
    rating.measure = measure;
    rating.boxes = positions.boxes(node);
    rating.stands = stands;
    return true;
  }

  // The worth of a layout that has no start: the fewer boxes are in the way of one, the more.
  double nearness_to_a_start() const {
    int fewest = rules_.goals().count();
    for (NodeId node = 0; node < search_.size(); ++node)
      fewest = std::min(fewest, rules_.misplaced(search_.positions().boxes(node)).count());
    return -kPushesPerMisplacedBox * fewest;
  }

  double choose_by_pushes(Rating<Bits>& rating) const {
    const PositionSet<Bits>& positions = search_.positions();
    for (NodeId node = search_.size(); node-- > 0;) {
      if (!rules_.allows(positions.boxes(node), positions.region(node)) ||
          search_.pushes(node) > request_.pushes.high)
        continue;
      offer(positions, node, positions.region(node), search_.pushes(node), rating);
      return rating.measure;
    }
    return nearness_to_a_start();
  }

  double choose_in_graph(const BitPlan<Bits>& plan, const Bits& goals, Rating<Bits>& rating) {
    graph_.pull_from(plan, goals, rating.positions, budget_);
    effort_ += 2 * graph_.size();
    const PositionSet<Bits>& positions = graph_.positions();
    double best = 0;
    const auto consider = [&](NodeId node, const Bits& stands, int measure, double worth) {
      if (worth > best && graph_.pushes(node) <= request_.pushes.high &&
          offer(positions, node, stands, measure, rating))
        best = worth;
    };
    if (measure_ == Measure::kMoves) {
      effort_ += for_each_by_moves(graph_, plan, request_.moves.high, budget_,
                                   [&](NodeId node, const Bits& stands, int moves) {
                                     consider(node, stands, moves, moves / kMovesPerPush);
                                   }) /
                 2;
    } else {
      graph_.count_box_changes(budget_);
      for (NodeId node = graph_.size(); node-- > 0;) {
        const int changes = graph_.box_changes(node);
        const double worth = kPushesPerChange * changes + kShareOfPushes * graph_.pushes(node);
        consider(node, positions.region(node),
                 measure_ == Measure::kChanges ? changes : static_cast<int>(worth), worth);
      }
    }
    return best > 0 ? best : nearness_to_a_start();
  }

  const Canvas<Bits>& canvas_;
  StartRules<Bits> rules_;
  const Request& request_;
  Measure measure_;
  Budget& budget_;
  PullSearch<Bits> search_;
  PositionGraph<Bits> graph_;
  SnakeCheck<Bits> snake_check_;
  std::int64_t effort_ = 0;
};

}  // namespace levelsmith::sokoban
