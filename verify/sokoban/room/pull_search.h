#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "verify/sokoban/moves/bit_plan.h"
#include "verify/sokoban/room/position_set.h"

namespace levelsmith::sokoban {

// The positions that can be won, by their fewest pushes: a breadth-first search that pulls the boxes off the
// goals. It keeps no edges and needs no bound, so a position costs a fraction of what it does in a
// PositionGraph or in A*.
template <class Bits>
class PullSearch {
 public:
  explicit PullSearch(Budget& budget) : budget_(budget), positions_(budget) {}

  // Asks `goes_on(pushes)` after each layer. Returns whether it found all positions before that said no.
  template <class GoesOn>
  bool run(const BitPlan<Bits>& plan, const Bits& goals, GoesOn&& goes_on) {
    positions_.clear(goals.size(), positions_.size());
    layer_ends_.clear();
    plan.for_each_region(
        goals, [&](const Bits& region) { positions_.insert(goals, region.first(), [&] { return region; }); });
    for (NodeId node = 0; node < size();) {
      layer_ends_.push_back(size());
      if (!goes_on(deepest())) return false;
      for (const NodeId end = size(); node < end; ++node) {
        budget_.tick(goals.size() * 20);
        plan.for_each_pull(positions_.boxes(node), positions_.region(node), plan.floor(),
                           [&](Square from, Square to, const Bits& after) {
                             positions_.insert(after, 2 * to - from,
                                               [&] { return plan.region(after, 2 * to - from); });
                           });
      }
    }
    return true;
  }

  const PositionSet<Bits>& positions() const { return positions_; }
  NodeId size() const { return positions_.size(); }
  int deepest() const { return static_cast<int>(layer_ends_.size()) - 1; }
  int pushes(NodeId node) const {
    return static_cast<int>(std::ranges::upper_bound(layer_ends_, node) - layer_ends_.begin());
  }

  std::optional<int> pushes_from(const Bits& boxes, Square player) const {
    const NodeId node = positions_.find(boxes, player);
    return node == kNoNode ? std::nullopt : std::optional(pushes(node));
  }

  // Searches as far as the position, if that lies within `most` others. Returns its fewest pushes.
  std::optional<int> run_to(const BitPlan<Bits>& plan, const Bits& goals, const Bits& boxes, Square player,
                            NodeId most, int most_pushes = std::numeric_limits<int>::max()) {
    run(plan, goals,
        [&](int depth) { return depth < most_pushes && size() <= most && !pushes_from(boxes, player); });
    return pushes_from(boxes, player);
  }

 private:
  Budget& budget_;
  PositionSet<Bits> positions_;
  std::vector<NodeId> layer_ends_;
};

}  // namespace levelsmith::sokoban
