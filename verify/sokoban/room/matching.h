#pragma once

#include <span>
#include <vector>

#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// The minimum matching bound: every box needs an end of its own, and at least its lone distance to it. Solved
// by shortest augmenting paths with column prices (Jonker and Volgenant), so one moved box costs one
// augmentation, and a new position costs one for each box in which it differs from the last.
class MatchingBound {
 public:
  MatchingBound(const Room& room, DistanceTable table, Budget& budget);
  MatchingBound(const Room& room, PlayMode mode, Budget& budget)
      : MatchingBound(room, DistanceTable(room, mode, budget), budget) {}

  // Makes the position current. Both calls return search::kHopeless if no matching exists.
  Cost set(std::span<const Square> boxes, Square player);
  // The bound once the current position's box on `from` stands on `to`.
  Cost after_move(Square from, Square to, Square player);

  // The least distance from a box state to an end, less that end's price; or kFar.
  Cost height(BoxState box_state) const;

  const DistanceTable& distances() const { return table_; }

 private:
  struct Column {
    BoxState owner = -1;
    Cost price = 0;
  };
  using Assignment = std::vector<Column>;

  bool augment(Assignment& columns, BoxState box_state);
  Cost total(const Assignment& columns) const;

  const Sides& sides_;
  DistanceTable table_;
  Budget& budget_;
  Square player_ = kNoSquare;
  Cost nearest_total_ = 0;
  Assignment current_;
  Assignment trial_;
  std::vector<bool> unmatched_;  // By box state.

  std::vector<Cost> reach_;
  std::vector<int> came_from_;
  std::vector<int> order_;
};

}  // namespace levelsmith::sokoban
