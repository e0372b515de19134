#pragma once

#include <vector>

#include "verify/sokoban/room/position_graph.h"

namespace levelsmith::sokoban {

// For a graph of pulls from the goals: calls `visit(node, squares, moves)` with the squares of each position
// from which the player wins in just so many moves, by rising moves and as far as `most`. Returns how often
// it called `visit`.
template <class Bits, class Visit>
std::int64_t for_each_by_moves(const PositionGraph<Bits>& graph, const BitPlan<Bits>& plan, int most,
                               Budget& budget, Visit&& visit) {
  struct Front {
    Bits unseen;
    Bits next;
  };
  MeteredVector<Front> fronts(budget);
  std::vector<NodeId> active;
  const auto reach = [&](NodeId node, const Bits& squares) {
    Front& front = fronts[node];
    const Bits fresh = squares & front.unseen;
    if (!fresh.any()) return;
    if (!front.next.any()) active.push_back(node);
    front.next |= fresh;
    front.unseen -= fresh;
  };
  for (NodeId node = 0; node < graph.size(); ++node) {
    fronts.push_back({graph.positions().region(node), plan.none()});
    if (graph.pushes(node) == 0) reach(node, graph.positions().region(node));
  }
  std::int64_t steps = 0;
  std::vector<std::pair<NodeId, Bits>> layer;
  for (int moves = 0; !active.empty() && moves <= most; ++moves) {
    layer.clear();
    for (const NodeId node : active) layer.emplace_back(node, std::exchange(fronts[node].next, plan.none()));
    active.clear();
    steps += std::ssize(layer);
    for (const auto& [node, squares] : layer) {
      budget.tick(squares.size() * 4);
      visit(node, squares, moves);
      reach(node, plan.around(squares, plan.floor()));
      for (const auto edge : graph.edges(node)) {
        if (squares.has(edge.to)) reach(edge.node, plan.only(2 * edge.to - edge.from));
      }
    }
  }
  return steps;
}

}  // namespace levelsmith::sokoban
