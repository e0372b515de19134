#pragma once

#include <algorithm>
#include <array>
#include <optional>

#include "search/astar.h"
#include "verify/sokoban/grading/measures.h"
#include "verify/sokoban/room/position_graph.h"

namespace levelsmith::sokoban {

// The least that any solution must have of some kind of step. Each is a cheapest path through the winnable
// positions, paired with one word of memory about the steps before.
template <class Bits>
class SolutionShapes {
 public:
  using Edge = typename PositionGraph<Bits>::Edge;

  // `distance` is each position's matching bound.
  SolutionShapes(const PositionGraph<Bits>& graph, const Bits& goals, const std::vector<bool>& winnable,
                 std::span<const Cost> distance, Budget& budget)
      : graph_(graph), goals_(goals), winnable_(winnable), distance_(distance), budget_(budget) {}

  void measure(Measures& measures) const {
    measures.pushes_away = least({0}, [&](NodeId node, Word, const Edge& edge) {
      return Step{0, distance_[edge.node] >= distance_[node]};
    });
    measures.goal_departures = least({0}, [&](NodeId, Word, const Edge& edge) {
      return Step{0, goals_.has(edge.from) && !goals_.has(edge.to)};
    });
    measures.box_lines = least({0}, [](NodeId, Word straight_on, const Edge& edge) {
      const auto name = [](int from, int to) {
        return static_cast<Word>(from) << 32 | static_cast<std::uint32_t>(to);
      };
      return Step{name(edge.to, 2 * edge.to - edge.from), straight_on != name(edge.from, edge.to)};
    });
    measures.decomposition = decomposition();
  }

 private:
  struct Step {
    Word memory;
    Cost cost;
  };

  template <class Take>
  struct Paths {
    static std::size_t state_words() { return 2; }
    bool is_goal(search::State state) const { return shapes.distance_[state[0]] == 0; }
    template <class Visit>
    void starts(Visit&& visit) const {
      for (const Word memory : first) visit(search::State(std::array{Word{0}, memory}), 0, [] { return 0; });
    }
    template <class Visit>
    void expand(search::State state, Visit&& visit) const {
      for (const Edge& edge : shapes.graph_.edges(static_cast<NodeId>(state[0]))) {
        if (!shapes.winnable_[edge.node]) continue;
        const Step step = take(static_cast<NodeId>(state[0]), state[1], edge);
        visit(search::State(std::array{Word{edge.node}, step.memory}), step.cost, [] { return 0; });
      }
    }

    const SolutionShapes& shapes;
    const std::vector<Word>& first;
    Take take;
  };

  template <class Take>
  std::optional<int> least(const std::vector<Word>& first, Take take) const {
    constexpr std::int64_t kMostExpansions = 1'000'000;
    Paths<Take> paths{*this, first, take};
    search::Effort effort;
    search::AStar search(paths, budget_, effort);
    if (search.run(kMostExpansions) != search::Outcome::kFound) return std::nullopt;
    return search.lower_bound();
  }

  // Jarušek and Pelánek's measure: the fewest turns of two groups of boxes, over all even splits. The memory
  // has a bit for each box, in the order of their squares, set for the group whose turn it is.
  std::optional<int> decomposition() const {
    constexpr int kMostBoxes = 12;
    const int boxes = goals_.count();
    if (boxes > kMostBoxes) return std::nullopt;
    const Word all = (Word{1} << boxes) - 1;
    std::vector<Word> halves;
    for (Word group = 1; group <= all; ++group) {
      if (std::abs(2 * std::popcount(group) - boxes) <= 1) halves.push_back(group);
    }
    const std::optional<int> alternations = least(halves, [&](NodeId node, Word group, const Edge& edge) {
      const int before = rank_of(edge.from, node);
      const bool alternates = (group >> before & 1) == 0;
      if (alternates) group ^= all;
      const Word others = (group & low_bits(before)) | group >> (before + 1) << before;
      const int after = rank_of(edge.to, edge.node);
      return Step{(others & low_bits(after)) | Word{1} << after | others >> after << (after + 1), alternates};
    });
    return alternations ? std::optional(*alternations + (distance_[0] > 0)) : std::nullopt;
  }

  static Word low_bits(int count) { return (Word{1} << count) - 1; }

  int rank_of(Square square, NodeId node) const {
    int rank = 0;
    graph_.positions().boxes(node).for_each([&](Square box) { rank += box < square; });
    return rank;
  }

  const PositionGraph<Bits>& graph_;
  const Bits& goals_;
  const std::vector<bool>& winnable_;
  std::span<const Cost> distance_;
  Budget& budget_;
};

}  // namespace levelsmith::sokoban
