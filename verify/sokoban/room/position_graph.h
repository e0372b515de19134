#pragma once

#include <cstdint>
#include <span>
#include <utility>

#include "verify/sokoban/moves/bit_plan.h"
#include "verify/sokoban/room/position_set.h"

namespace levelsmith::sokoban {

// Every position that box moves reach from some sources, breadth first, with the fewest pushes and the fewest
// box changes to each. The grader pushes from the start; the generator pulls from the goals, which ranks all
// the starts in a room at once.
template <class Bits>
class PositionGraph {
 public:
  struct Edge {
    NodeId node;
    std::uint16_t from;
    std::uint16_t to;
  };

  explicit PositionGraph(const Budget& budget)
      : positions_(budget), facts_(budget), edges_(budget), movers_(budget), stale_(budget) {}

  // Keeps the memory, for the next room.
  void clear(int board_words) {
    positions_.clear(board_words, facts_.size());
    facts_.clear();
    edges_.clear();
  }

  void add_source(const Bits& boxes, const Bits& region) {
    positions_.insert(boxes, region.first(), [&] { return region; });
    facts_.push_back({});
  }

  // `moves(boxes, region, follow)` calls `follow(from, to, boxes after, player after)` for each move.
  // Returns false if there are more than `most` positions; the nearest are then kept.
  template <class Moves>
  bool explore(const BitPlan<Bits>& bit_plan, NodeId most, Budget& budget, Moves&& moves) {
    NodeId node = 0;
    const auto follow = [&](Square from, Square to, const Bits& after, Square player) {
      const NodeId next = positions_.insert(after, player, [&] {
        budget.tick(after.size() * 20);
        facts_.push_back({0, facts_[node].pushes + 1, 0});
        return bit_plan.region(after, player);
      });
      edges_.push_back({next, static_cast<std::uint16_t>(from), static_cast<std::uint16_t>(to)});
    };
    for (; node < size() && size() <= most; ++node) {
      facts_[node].first_edge = static_cast<std::uint32_t>(edges_.size());
      moves(positions_.boxes(node), positions_.region(node), follow);
    }
    const bool complete = node == size();
    facts_.push_back({});
    for (; node <= size(); ++node) facts_[node].first_edge = static_cast<std::uint32_t>(edges_.size());
    return complete;
  }

  // Explores afresh, by pulling boxes off the goals.
  bool pull_from(const BitPlan<Bits>& bit_plan, const Bits& goals, NodeId most, Budget& budget) {
    clear(goals.size());
    bit_plan.for_each_region(goals, [&](const Bits& region) { add_source(goals, region); });
    return explore(bit_plan, most, budget, [&](const Bits& boxes, const Bits& region, const auto& follow) {
      bit_plan.for_each_pull(boxes, region, bit_plan.floor(), [&](Square from, Square to, const Bits& after) {
        follow(from, to, after, 2 * to - from);
      });
    });
  }

  // Each position keeps its fewest box changes, and which boxes can be the last moved with so few. Moving one
  // of those on is free; any other is a change, so a costlier way to a position never helps. The edges are
  // relaxed in their order until nothing improves, and after the first sweep little does.
  void count_box_changes(Budget& budget) {
    const int words = positions_.board_words();
    movers_.assign(std::size_t{size()} * words, 0);
    stale_.assign(size(), 1);
    for (NodeId node = 0; node < size(); ++node)
      facts_[node].box_changes = pushes(node) == 0 ? 0 : pushes(node) + 1;
    for (bool again = true; std::exchange(again, false);) {
      for (NodeId node = 0; node < size(); ++node) {
        if (std::exchange(stale_[node], 0) == 0) continue;
        budget.tick(4);
        const int here = box_changes(node);
        for (const Edge edge : edges(node)) {
          const int changes =
              here + 1 - static_cast<int>(movers_[node * words + edge.from / 64] >> edge.from % 64 & 1);
          int& known = facts_[edge.node].box_changes;
          Word* movers = &movers_[edge.node * words];
          const bool fewer = changes < known;
          for (int i = 0; i < words; ++i) movers[i] &= Word{fewer} - 1;
          const Word added = Word{changes <= known} << edge.to % 64 & ~movers[edge.to / 64];
          movers[edge.to / 64] |= added;
          known = std::min(known, changes);
          stale_[edge.node] |= added != 0;
          again |= added != 0 && edge.node < node;
        }
      }
    }
  }

  const PositionSet<Bits>& positions() const { return positions_; }
  NodeId size() const { return positions_.size(); }
  int pushes(NodeId node) const { return facts_[node].pushes; }
  int box_changes(NodeId node) const { return facts_[node].box_changes; }
  std::span<const Edge> edges(NodeId node) const {
    return {edges_.data() + facts_[node].first_edge, edges_.data() + facts_[node + 1].first_edge};
  }

 private:
  struct Facts {
    std::uint32_t first_edge = 0;
    int pushes = 0;
    int box_changes = 0;
  };

  PositionSet<Bits> positions_;
  MeteredVector<Facts> facts_;  // One more than there are positions, to end the last one's edges.
  MeteredVector<Edge> edges_;
  MeteredVector<Word> movers_;
  MeteredVector<std::uint16_t> stale_;  // Not bytes, which could alias anything and slow the loop.
};

}  // namespace levelsmith::sokoban
