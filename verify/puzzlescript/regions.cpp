#include "verify/puzzlescript/regions.h"

namespace levelsmith::puzzlescript {
namespace {

// The strong components of the walks, found as they are asked for. After Gabow's path-based search.
class Components {
 public:
  Components(const Graph& graph, Budget& budget)
      : graph_(graph),
        order_(graph.size(), kNoNode, budget),
        component_(graph.size(), kNoNode, budget),
        members_(budget),
        first_member_(1, 0, budget) {}

  NodeId of(NodeId root) {
    if (component_[root] == kNoNode) enter(root);
    while (!path_.empty()) {
      const auto [node, move] = path_.back();
      if (move == kMotions) {
        leave(node);
        continue;
      }
      ++path_.back().second;
      const NodeId next = graph_[node].next[move];
      if (!graph_[node].is_walk(move) || component_[next] != kNoNode || !graph_[next].is_expanded) continue;
      if (order_[next] == kNoNode) enter(next);
      while (bounds_.back() > order_[next]) bounds_.pop_back();
    }
    return component_[root];
  }

  NodeId size() const { return static_cast<NodeId>(first_member_.size() - 1); }
  std::pair<std::size_t, std::size_t> places_of(NodeId component) const {
    return {first_member_[component], first_member_[component + 1]};
  }
  NodeId member(std::size_t place) const { return members_[place]; }

 private:
  void enter(NodeId node) {
    bounds_.push_back(order_[node] = static_cast<NodeId>(open_.size()));
    open_.push_back(node);
    path_.emplace_back(node, 0);
  }

  void leave(NodeId node) {
    path_.pop_back();
    if (bounds_.back() != order_[node]) return;
    bounds_.pop_back();
    for (; open_.size() > order_[node]; open_.pop_back()) {
      component_[open_.back()] = size();
      members_.push_back(open_.back());
    }
    first_member_.push_back(static_cast<NodeId>(members_.size()));
  }

  const Graph& graph_;
  MeteredVector<NodeId> order_;
  MeteredVector<NodeId> component_;
  MeteredVector<NodeId> members_;
  MeteredVector<NodeId> first_member_;
  std::vector<NodeId> open_;
  std::vector<NodeId> bounds_;
  std::vector<std::pair<NodeId, int>> path_;
};

}  // namespace

Regions::Regions(const Graph& graph, Budget& budget) : first_choice_(1, 0, budget), choices_(budget) {
  Components components(graph, budget);
  MeteredVector<NodeId> listed({components.of(Graph::kStart), kNoNode, kNoNode}, budget);
  MeteredVector<NodeId> region_of(graph.size(), kNoNode, budget);
  region_of[listed[0]] = 0;
  const auto region_at = [&](NodeId node) {
    if (node == Graph::kWon) return kWon;
    if (!graph[node].is_expanded) return kUnexplored;
    const NodeId component = components.of(node);
    if (region_of[component] == kNoNode) {
      region_of[component] = static_cast<NodeId>(listed.size());
      listed.push_back(component);
    }
    return region_of[component];
  };
  const std::vector<Word>& player_bits = graph.program().player_bits;
  for (NodeId region = 0; region < listed.size(); ++region) {
    const auto [first, end] = listed[region] == kNoNode ? std::pair<std::size_t, std::size_t>()
                                                        : components.places_of(listed[region]);
    for (std::size_t place = first; place < end; ++place) {
      budget.tick(2);
      const NodeId from = components.member(place);
      for (const NodeId next : graph[from].next) {
        if (next == kNoNode || next == Graph::kEndless) continue;
        const NodeId target = region_at(next);
        const auto leads_there = [&](const Choice& known) { return known.node == target; };
        if (target == region || (target != kUnexplored && std::any_of(choices_.begin() + first_choice_.back(),
                                                                      choices_.end(), leads_there)))
          continue;
        if (target == kWon) {
          choices_.push_back({target, true, kNothing, kNothing});
          continue;
        }
        choices_.push_back({target, graph[next].outlook.distance < graph[from].outlook.distance,
                            first_own_fact(graph.key(from), graph.key(next), player_bits),
                            first_own_fact(graph.key(next), graph.key(from), player_bits)});
      }
    }
    first_choice_.push_back(static_cast<std::uint32_t>(choices_.size()));
  }
}

}  // namespace levelsmith::puzzlescript
