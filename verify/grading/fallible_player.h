#pragma once

#include <span>
#include <vector>

#include "search/budget.h"
#include "search/state_table.h"

namespace levelsmith {

using search::NodeId;

// A simulated player, after Jarušek and Pelánek. It sees the obvious deadlocks but no others, likes moves
// that look like progress three times as much as the rest, never undoes, and gives up now and then. Its
// chance of winning is computed, not sampled, over all positions that can be reached.
class FalliblePlayer {
 public:
  static constexpr double kGoesOn = 0.97;
  static constexpr float liking(bool looks_like_progress) { return looks_like_progress ? 3 : 1; }

  explicit FalliblePlayer(Budget& budget) : budget_(budget), first_choice_(budget), choices_(budget) {}

  // Positions are added in the order of their numbers, from 0, the start, each followed by its moves.
  // A won position has none, and neither need one that is lost.
  void add_position() { first_choice_.push_back(choices_.size()); }
  void add_move(NodeId to, bool looks_like_progress) {
    choices_.push_back({to, liking(looks_like_progress)});
  }

  // Minus the logarithm of its chance to win. `winnable` lists the positions that are not lost: first the
  // `won` ones, then the nearest to them.
  double surprise(std::span<const NodeId> winnable, std::size_t won);

 private:
  struct Choice {
    NodeId to;
    float weight;
  };

  Budget& budget_;
  MeteredVector<std::size_t> first_choice_;
  MeteredVector<Choice> choices_;
};

// The positions of `graph` from which one of `won` can be reached: those first, then the nearest to them.
template <class Graph>
MeteredVector<NodeId> winnable_positions(const Graph& graph, std::span<const NodeId> won, Budget& budget) {
  MeteredVector<std::uint32_t> first_parent(graph.size() + 2, 0, budget);
  for (NodeId node = 0; node < graph.size(); ++node) {
    for (const auto& edge : graph.edges(node)) ++first_parent[edge.node + 2];
  }
  for (std::size_t i = 1; i < first_parent.size(); ++i) first_parent[i] += first_parent[i - 1];
  MeteredVector<NodeId> parents(first_parent.back(), budget);
  for (NodeId node = 0; node < graph.size(); ++node) {
    budget.tick(4);
    for (const auto& edge : graph.edges(node)) parents[first_parent[edge.node + 1]++] = node;
  }
  MeteredVector<NodeId> winnable(won.begin(), won.end(), budget);
  std::vector<bool> listed(graph.size());
  for (const NodeId node : won) listed[node] = true;
  for (std::size_t head = 0; head < winnable.size(); ++head) {
    budget.tick(4);
    for (auto i = first_parent[winnable[head]]; i < first_parent[winnable[head] + 1]; ++i) {
      if (listed[parents[i]]) continue;
      listed[parents[i]] = true;
      winnable.push_back(parents[i]);
    }
  }
  return winnable;
}

}  // namespace levelsmith
