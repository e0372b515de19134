#include "verify/sokoban/room/sides.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>

namespace levelsmith::sokoban {
namespace {

struct Link {
  std::size_t component = 0;
};
using FloorGraph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, Link>;

struct FloorTree {
  std::vector<std::size_t> parent;
  std::vector<std::size_t> entered;
};

FloorGraph graph_of(const FloorPlan& plan) {
  FloorGraph graph(plan.squares());
  for (const Square square : plan.floor()) {
    for (const Direction direction : {kRight, kDown}) {
      if (plan.next(square, direction) != kNoSquare)
        boost::add_edge(square, plan.next(square, direction), graph);
    }
  }
  return graph;
}

FloorTree label_components(FloorGraph& graph) {
  const std::size_t size = boost::num_vertices(graph);
  FloorTree tree{std::vector<std::size_t>(size), std::vector<std::size_t>(size)};
  boost::biconnected_components(
      graph, boost::get(&Link::component, graph),
      boost::predecessor_map(tree.parent.data()).discover_time_map(tree.entered.data()));
  return tree;
}

}  // namespace

Sides::Sides(const FloorPlan& plan) : facts_(plan.squares()) {
  for (const Direction direction : kDirections) offsets_[direction] = plan.offset(direction);
  FloorGraph graph = graph_of(plan);
  const FloorTree tree = label_components(graph);

  for (const Square square : plan.floor()) {
    SquareFacts& here = facts_[square];
    here.entered = static_cast<int>(tree.entered[square]);
    here.left = here.entered + 1;
    here.towards_root = box_states();
    std::vector<std::size_t> components;
    for (const Direction direction : kDirections) {
      const Square neighbour = plan.next(square, direction);
      if (neighbour == kNoSquare) continue;
      const std::size_t component = graph[boost::edge(square, neighbour, graph).first].component;
      const auto side = std::ranges::find(components, component) - components.begin();
      if (side == std::ssize(components)) components.push_back(component);
      here.box_states[direction] = box_states() + static_cast<int>(side);
      if (static_cast<Square>(tree.parent[square]) == neighbour)
        here.towards_root = here.box_states[direction];
      if (static_cast<Square>(tree.parent[neighbour]) == square)
        here.children |= static_cast<std::uint8_t>(1 << direction);
    }
    here.cuts = components.size() > 1;
    square_of_.insert(square_of_.end(), std::max<std::size_t>(1, components.size()), square);
  }

  std::vector<Square> deepest_first = plan.floor();
  std::ranges::sort(deepest_first, std::greater{}, [&](Square square) { return facts_[square].entered; });
  for (const Square square : deepest_first) {
    int& parent_left = facts_[tree.parent[square]].left;
    parent_left = std::max(parent_left, facts_[square].left);
  }
}

}  // namespace levelsmith::sokoban
