#pragma once

#include "verify/sokoban/room/bit_room.h"
#include "verify/sokoban/room/position_graph.h"

namespace levelsmith::testing {

using SmallBits = Bitboard<1>;

// The exact pushes from every winnable position of a room, by pulls with no pruning at all.
struct ExactPushes {
  explicit ExactPushes(const sokoban::BitRoom<SmallBits>& bit_room) {
    graph.clear(1);
    bit_room.for_each_region(bit_room.goals,
                             [&](const SmallBits& region) { graph.add_source(bit_room.goals, region); });
    graph.explore(bit_room, 1'000'000, budget,
                  [&](const SmallBits& boxes, const SmallBits& region, const auto& follow) {
                    bit_room.for_each_pull(boxes, region, bit_room.floor(),
                                           [&](Square from, Square to, const SmallBits& after) {
                                             follow(from, to, after, 2 * to - from);
                                           });
                  });
  }
  std::optional<int> from(const SmallBits& boxes, Square player) const {
    const search::NodeId node = graph.positions().find(boxes, player);
    return node == search::kNoNode ? std::nullopt : std::optional(graph.pushes(node));
  }

  Budget budget;
  sokoban::PositionGraph<SmallBits> graph{budget};
};

// The same walls and goals, with the start that needs the most pushes. Random starts seldom need a detour.
inline Rows with_farthest_start(Rows rows) {
  const sokoban::Room room(rows);
  const sokoban::BitRoom<SmallBits> bit_room(room);
  const ExactPushes exact(bit_room);
  const search::NodeId farthest = exact.graph.size() - 1;
  for (const Square square : room.plan.floor()) {
    const Cell cell = room.plan.cell(square);
    const char* symbols = exact.graph.positions().boxes(farthest).has(square)          ? "$*"
                          : exact.graph.positions().region(farthest).first() == square ? "@+"
                                                                                       : " .";
    rows[cell.row][cell.column] = symbols[bit_room.goals.has(square)];
  }
  return rows;
}

// Visits every push that can ever be made in a room, lost positions included.
template <class Visit>
void for_each_position(const sokoban::BitRoom<SmallBits>& bit_room, Visit visit) {
  Budget budget;
  sokoban::PositionGraph<SmallBits> graph(budget);
  graph.clear(1);
  graph.add_source(bit_room.start, bit_room.region(bit_room.start, bit_room.room.player));
  graph.explore(bit_room, 3000, budget,
                [&](const SmallBits& boxes, const SmallBits& region, const auto& follow) {
                  bit_room.for_each_push(boxes, region, bit_room.live,
                                         [&](Square from, Square to, const SmallBits& after) {
                                           visit(after, from, to);
                                           follow(from, to, after, from);
                                         });
                });
}

}  // namespace levelsmith::testing
