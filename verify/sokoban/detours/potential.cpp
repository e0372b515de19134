#include "verify/sokoban/detours/potential.h"

#include <cassert>

namespace levelsmith::sokoban {

Potential::Potential(const Room& room, Budget& budget) : detours_(room.plan.squares() * 4, kFar) {
  const FloorPlan& plan = room.plan;
  MatchingBound bound(room, PlayMode::kForward, budget);
  matching_bound_ = bound.set(room.boxes, room.player);
  std::vector<Cost> heights(room.sides.box_states());
  for (BoxState box_state = 0; box_state < room.sides.box_states(); ++box_state) {
    // Each push changes the colour of a box's square. Rounding to that keeps every detour whole.
    const Cell cell = plan.cell(room.sides.square(box_state));
    const Cost height = bound.height(box_state);
    heights[box_state] = height == kFar ? kFar : height - ((height + cell.row + cell.column) & 1);
  }
  for (const Square from : plan.floor()) {
    for (const Direction way : kDirections) {
      const Square to = room.after_push(from, way);
      if (to == kNoSquare) continue;
      const Cost before = heights[room.sides.beside(from, opposite(way))];
      const Cost after = heights[room.sides.beside(to, opposite(way))];
      assert(after == kFar || before <= after + 1);  // No push lowers the height by more than one.
      if (after != kFar) detours_[from * 4 + way] = (1 + after - before) / 2;
    }
  }
}

}  // namespace levelsmith::sokoban
