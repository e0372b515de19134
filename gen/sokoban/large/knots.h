#pragma once

#include "verify/sokoban/room/position_graph.h"

namespace levelsmith::sokoban {

// Calls `follow(from, to, boxes after, player)` for each pull of one of `movable` onto the zone.
template <class Bits, class Follow>
void for_each_pull_onto(const BitPlan<Bits>& bits, const Bits& zone, const Bits& movable, const Bits& boxes,
                        const Bits& region, const Follow& follow) {
  const Bits free = bits.floor() - boxes;
  for (const Direction way : kDirections) {
    const int offset = bits.plan().offset(way);
    (bits.step(movable, way) & region & zone & bits.step(free, opposite(way))).for_each([&](Square to) {
      const Bits after = (boxes - bits.only(to - offset)) | bits.only(to);
      if (bits.is_safe(after, to + offset)) follow(to - offset, to, after, to + offset);
    });
  }
}

// How badly a few boxes in one zone are in each other's way, however they stand: the fewest box changes that
// get them all out of it. A box is gone as soon as it leaves for any square from which it could still reach a
// goal. So parking elsewhere is free, and no way round the zone can be a short cut.
template <class Bits>
class Knots {
 public:
  explicit Knots(Budget& budget) : budget_(budget), graph_(budget) {}

  // The `others` stay where they are. Stops at about `most` positions.
  void explore(const BitPlan<Bits>& bits, const Bits& others, const Bits& zone, const Bits& live, int size,
               NodeId most) {
    graph_.clear(bits.plan().words());
    bits.for_each_region(others, [&](const Bits& region) { graph_.add_source(others, region); });
    const Bits outside = live - zone - others;
    graph_.explore(bits, most, budget_, [&](const Bits& boxes, const Bits& region, const auto& follow) {
      budget_.tick(boxes.size() * 15);
      const Bits group = boxes & zone;
      for_each_pull_onto(bits, zone, group.count() < size ? group | outside : group, boxes, region, follow);
    });
    graph_.count_box_changes(budget_);
  }

  const PositionGraph<Bits>& graph() const { return graph_; }

 private:
  Budget& budget_;
  PositionGraph<Bits> graph_;
};

}  // namespace levelsmith::sokoban
