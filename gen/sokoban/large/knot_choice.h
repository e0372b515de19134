#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "gen/design/designer.h"
#include "gen/sokoban/large/group_search.h"
#include "gen/sokoban/large/large_layout.h"
#include "gen/sokoban/large/large_target.h"
#include "gen/sokoban/large/tuning.h"
#include "gen/sokoban/snake_check.h"
#include "support/portable_math.h"

namespace levelsmith::sokoban {

// A level after some groups of boxes have left their goals.
template <class Bits>
struct Stage {
  Bits floor;
  Bits snakes;
  Bits boxes;
  Bits region;
  std::vector<Push> pushes{};  // They win from here.
  int changes = 0;             // Of all its knots.
  double merit = 0;            // Of the last.
};

// The next group.
template <class Bits>
struct NextGroup {
  const Stage<Bits>& before;
  Bits zone;  // With the walls that may become part of it.
  int size;
  double changes;  // That it should take.
};

// Picks the way in which a group stands in its zone: the best knot of those from which its boxes reach the
// goals, and that leave room for the rest.
template <class Bits>
class KnotChoice {
 public:
  KnotChoice(const LargeLayout<Bits>& large, const LargeTarget& target, Random& random, Budget& budget)
      : large_(large),
        target_(target),
        budget_(budget),
        knots_(budget),
        search_(budget),
        jitters_(large.whole().plan().squares()) {
    for (double& jitter : jitters_) jitter = tuning::large::kMostJitter * random.fraction();
  }

  // On this floor, and only if it has more merit than `bar`.
  std::optional<Stage<Bits>> best(const NextGroup<Bits>& next, const Bits& floor, const Bits& snakes,
                                  double bar) {
    const BitPlan<Bits> bits = large_.on(floor, snakes);
    MacroPulls<Bits> pulls(bits, budget_);
    const Stage<Bits>& before = next.before;
    const std::optional<Bits> region = region_before(bits, before.pushes);
    if (!region) return std::nullopt;
    const Bits group = search_.pick_group(pulls, before.boxes, *region, large_.waiting(before.boxes),
                                          next.zone & floor, next.size);
    if (!group.any()) return std::nullopt;
    knots_.explore(bits, before.boxes - group, next.zone & floor, live_squares(bits, large_.goals), next.size,
                   tuning::large::kMostPositions);
    const std::vector<Ranked> ranked = rank(next, bits, knots_.graph(), bits.none(), bar);
    if (ranked.empty()) return std::nullopt;

    search_.explore(pulls, before.boxes, *region, tuning::large::kMostPositions);
    const PositionSet<Bits>& solvable = search_.positions();
    Ranked chosen{bar, kNoNode};
    NodeId start = kNoNode;
    int tests = tuning::large::kKnotsTested;
    for (auto knot = ranked.begin(); knot != ranked.end() && knot->merit > chosen.merit && tests > 0;
         ++knot) {
      const PositionSet<Bits>& tied = knots_.graph().positions();
      const NodeId node = solvable.find(tied.boxes(knot->node), tied.region(knot->node).first());
      if (node == kNoNode) continue;
      --tests;
      const std::optional<double> lack = lack_of_places(pulls, solvable.boxes(node), solvable.region(node));
      if (!lack || knot->merit - *lack * tuning::large::kPerLackingPlace <= chosen.merit) continue;
      chosen = {knot->merit - *lack * tuning::large::kPerLackingPlace, knot->node};
      start = node;
    }
    const auto pushes = start == kNoNode ? std::nullopt : search_.pushes_from(pulls, start);
    if (!pushes) return std::nullopt;
    Stage<Bits> after{floor,
                      snakes,
                      solvable.boxes(start),
                      solvable.region(start),
                      *pushes,
                      before.changes + knots_.graph().box_changes(chosen.node),
                      chosen.merit};
    after.pushes.insert(after.pushes.end(), before.pushes.begin(), before.pushes.end());
    return after;
  }

  // The best way in which the group stands anywhere on the floor so that a shield is used, and each of the
  // new `snakes` matters. Whether it does shows only on its whole way to the goals, so this lists those ways,
  // with walls for the other boxes.
  std::optional<Stage<Bits>> best_among_snakes(const NextGroup<Bits>& next, const Bits& floor,
                                               const Bits& snakes) {
    const BitPlan<Bits> bits = large_.on(floor, snakes);
    MacroPulls<Bits> pulls(bits, budget_);
    const Stage<Bits>& before = next.before;
    const std::optional<Bits> region = region_before(bits, before.pushes);
    if (!region) return std::nullopt;
    const NextGroup<Bits> anywhere{before, floor - large_.goals - before.boxes, next.size, next.changes};
    Bits group = search_.pick_group(pulls, before.boxes, *region, large_.waiting(before.boxes),
                                    next.zone & floor, next.size);
    if (!group.any())
      group = search_.pick_group(pulls, before.boxes, *region, large_.waiting(before.boxes), anywhere.zone,
                                 next.size);
    if (!group.any()) return std::nullopt;
    const Bits others = before.boxes - group;
    const BitPlan<Bits> alone = bits.within(floor - others);
    PositionGraph<Bits> graph(budget_);
    graph.pull_from(alone, group, tuning::large::kMostPositionsOfAGroup, budget_);
    graph.count_box_changes(budget_);
    const PositionSet<Bits>& positions = graph.positions();
    const std::vector<Ranked> ranked = rank(anywhere, bits, graph, others, -Candidate::kUseless);
    std::vector<typename SnakeCheck<Bits>::Start> starts;
    for (const Ranked& knot : ranked)
      starts.push_back({positions.boxes(knot.node), positions.region(knot.node), graph.pushes(knot.node)});
    SnakeCheck<Bits>(budget_).count_faults(
        alone, group, large_.canvas.beside_each_snake({floor, group, snakes - before.snakes}),
        SnakeRole::kHindrance, graph.size(), starts);
    int tests = tuning::large::kKnotsTested;
    for (std::size_t i = 0; i < starts.size() && tests > 0; ++i) {
      if (starts[i].faults > 0) continue;
      --tests;
      Stage<Bits> after{floor,
                        snakes,
                        starts[i].boxes | others,
                        starts[i].stands,
                        pushes_home(alone, graph, ranked[i].node),
                        before.changes + graph.box_changes(ranked[i].node),
                        ranked[i].merit};
      after.pushes.insert(after.pushes.end(), before.pushes.begin(), before.pushes.end());
      if (lack_of_places(pulls, after.boxes, after.region) && region_before(bits, after.pushes) &&
          !region_before(bits.without_shields(), after.pushes))
        return after;
    }
    return std::nullopt;
  }

 private:
  // A shortest way from a position of a graph of pulls to its goals.
  static std::vector<Push> pushes_home(const BitPlan<Bits>& bits, const PositionGraph<Bits>& graph,
                                       NodeId node) {
    std::vector<Push> pushes;
    for (int left = graph.pushes(node); left > 0; --left) {
      bits.for_each_push(graph.positions().boxes(node), graph.positions().region(node), bits.floor(),
                         [&](Square from, Square to, const Bits& after) {
                           const NodeId nearer = graph.positions().find(after, from);
                           if (graph.pushes(node) < left || nearer == kNoNode || graph.pushes(nearer) >= left)
                             return;
                           pushes.push_back({from, bits.plan().direction(from, to)});
                           node = nearer;
                         });
    }
    return pushes;
  }

  struct Ranked {
    double merit;
    NodeId node;
  };

  // Where the player can be before the pushes, if they still win on this floor.
  std::optional<Bits> region_before(const BitPlan<Bits>& bits, const std::vector<Push>& pushes) const {
    Bits boxes = large_.goals;
    if (pushes.empty()) return largest_region(bits, boxes);
    Square player = pushes.back().from;
    for (auto push = pushes.rbegin(); push != pushes.rend(); ++push) {
      const int offset = bits.plan().offset(push->direction);
      if (!bits.floor().has(push->from) || !bits.floor().has(push->from - offset)) return std::nullopt;
      if (!bits.is_safe(boxes, push->from)) return std::nullopt;
      if (player != push->from && !bits.region(boxes, player).has(push->from)) return std::nullopt;
      boxes = boxes.moved(push->from + offset, push->from);
      player = push->from - offset;
      if (!bits.is_safe(boxes, player)) return std::nullopt;
    }
    return bits.region(boxes, player);
  }

  // The player has to get to the next group, or after the last to where it may start.
  bool can_go_on(const BitPlan<Bits>& bits, const Bits& boxes, const Bits& region) const {
    if (large_.waiting(boxes).any()) return bits.around(region, large_.waiting(boxes)).any();
    return (large_.drawn_player.any() ? region & large_.drawn_player : region - large_.goals).any();
  }

  // Best first. The positions of the graph lack the `others`.
  std::vector<Ranked> rank(const NextGroup<Bits>& next, const BitPlan<Bits>& bits,
                           const PositionGraph<Bits>& graph, const Bits& others, double bar) const {
    using namespace tuning::large;

    const Bits& floor = bits.floor();
    const double price = kPerCorner * count_corners(bits) + kPerCellOfFloor * floor.count() +
                         kPerLooseness * portable::log(graph.size()) +
                         kPerChangedCell * ((floor - large_.floor) | (large_.floor - floor)).count();
    const std::vector<int> steps = steps_from(bits, large_.waiting(next.before.boxes));
    std::vector<Ranked> ranked;
    for (NodeId node = 0; node < graph.size(); ++node) {
      const Bits group = graph.positions().boxes(node) & next.zone;
      if (group.count() < next.size) continue;
      double more_steps = -target_.steps_per_box * next.size;
      double jitter = 0;
      group.for_each([&](Square box) {
        more_steps += steps[box];
        jitter += jitters_[box];
      });
      const double length = target_.wants_hardest ? kPerStep * more_steps + kPerPush * graph.pushes(node)
                                                  : -kPerStepAmiss * std::abs(more_steps);
      const double merit = length + jitter - price - std::abs(graph.box_changes(node) - next.changes) -
                           kPerBoxByTheGoals * (group & large_.by_goals).count() +
                           kPerDrawnBox * (group & large_.drawn_boxes).count();
      if (merit > bar &&
          can_go_on(bits, graph.positions().boxes(node) | others, graph.positions().region(node)))
        ranked.push_back({merit, node});
    }
    std::ranges::stable_sort(ranked, std::greater{}, &Ranked::merit);
    return ranked;
  }

  // For the boxes that are still waiting. Nothing if one of them cannot leave, or a drawn box can no longer
  // be put.
  std::optional<double> lack_of_places(MacroPulls<Bits>& pulls, const Bits& boxes, const Bits& region) const {
    const Bits waiting = large_.waiting(boxes);
    if (!waiting.any()) return 0;
    const Bits places =
        places_for(pulls, boxes, region, waiting, pulls.bits().floor() - large_.by_goals - boxes);
    if (!places.any() || (large_.drawn_boxes - boxes - places).any()) return std::nullopt;
    return std::max(0.0, tuning::large::kPlacesPerBox * (waiting.count() + 1) - places.count());
  }

  const LargeLayout<Bits>& large_;
  const LargeTarget& target_;
  Budget& budget_;
  Knots<Bits> knots_;
  GroupSearch<Bits> search_;
  std::vector<double> jitters_;  // By square.
};

}  // namespace levelsmith::sokoban
