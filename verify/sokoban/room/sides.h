#pragma once

#include <array>
#include <vector>

#include "verify/grid/floor_plan.h"

namespace levelsmith::sokoban {

// A lone box on a square, with the player on one side of it.
using BoxState = int;

// A box in a doorway cuts the room in two, and the player cannot change sides without moving it. Two
// neighbours of a square are on one side exactly when their edges to it lie in one biconnected component of
// the floor.
class Sides {
 public:
  // The floor must be connected.
  explicit Sides(const FloorPlan& plan);

  int box_states() const { return static_cast<int>(square_of_.size()); }
  Square square(BoxState box_state) const { return square_of_[box_state]; }

  // With the player on the neighbour in `direction`, which must be floor.
  BoxState beside(Square box, Direction direction) const { return facts_[box].box_states[direction]; }

  // With the player anywhere else on the floor.
  BoxState box_state(Square box, Square player) const {
    const SquareFacts& here = facts_[box];
    if (!here.cuts) return here.towards_root;
    const int visited = facts_[player].entered;
    for (const Direction direction : kDirections) {
      if ((here.children >> direction & 1) == 0) continue;
      const SquareFacts& child = facts_[box + offsets_[direction]];
      if (child.entered <= visited && visited < child.left) return here.box_states[direction];
    }
    return here.towards_root;
  }

  bool cuts(Square square) const { return facts_[square].cuts; }

 private:
  // With a depth-first tree: the way to any square leads through a child whose subtree holds it, or the
  // parent.
  struct SquareFacts {
    std::array<BoxState, 4> box_states{-1, -1, -1, -1};
    BoxState towards_root = 0;
    int entered = 0;
    int left = 0;
    std::uint8_t children = 0;
    bool cuts = false;
  };

  std::array<int, 4> offsets_{};
  std::vector<SquareFacts> facts_;
  std::vector<Square> square_of_;
};

}  // namespace levelsmith::sokoban
