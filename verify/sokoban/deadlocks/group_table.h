#pragma once

#include <array>

#include "verify/sokoban/deadlocks/patterns.h"
#include "verify/sokoban/moves/directed_room.h"
#include "verify/sokoban/room/position_set.h"

namespace levelsmith::sokoban {

// Every deadlock of a few boxes, forwards and backwards at once. Along a solution, any k of the boxes stand
// where k of the starts can be pushed to, and also where k of the goals can be pulled to. So list both, and
// whatever is in one list alone is a deadlock for the search that made that list.
template <class Bits>
class GroupTable {
 public:
  GroupTable(const BitRoom<Bits>& room, PlayMode mode, int size, const Patterns<Bits>& known, Budget& budget)
      : room_(room, mode), known_(known), budget_(budget), positions_(room.plan(), budget) {
    add_origins(room.none(), room_.origins(), size);
  }

  // Lists so many more positions. Returns whether that was all.
  bool extend(std::int64_t more) {
    for (; more > 0 && listed_ < positions_.size(); --more, ++listed_) {
      const Bits boxes = positions_.boxes(listed_);
      room_.for_each_move(boxes, positions_.region(listed_), room_->live, [&](const Move& move) {
        budget_.tick(20 + 10 * boxes.size());
        const Bits after = boxes.moved(move.from, move.to);
        if (positions_.find(after, move.player) != kNoNode || room_.freezes(after, move.to) ||
            known_.any_with(after, move.player, move.to))
          return;
        positions_.insert(after, move.player, [&] { return room_->region(after, move.player); });
      });
    }
    return listed_ == positions_.size();
  }

  // Both tables must be whole.
  void add_deadlocks(const GroupTable& other, Patterns<Bits>& deadlocks) const {
    for (NodeId node = 0; node < positions_.size(); ++node) {
      budget_.tick(20);
      const Bits boxes = positions_.boxes(node);
      const Bits region = positions_.region(node);
      if (other.positions_.find(boxes, region.first()) == kNoNode && !deadlocks.any(boxes, region.first()))
        deadlocks.add(boxes, region);
    }
  }

 private:
  void add_origins(const Bits& chosen, Bits left, int more) {
    if (more == 0) {
      budget_.tick(40 * chosen.size());
      return room_.for_each_opening(chosen, [&](const Bits& region) {
        positions_.insert(chosen, region.first(), [&] { return region; });
      });
    }
    while (left.any()) {
      const Bits next = room_->only(left.first());
      left -= next;
      add_origins(chosen | next, left, more - 1);
    }
  }

  DirectedRoom<Bits> room_;
  const Patterns<Bits>& known_;
  Budget& budget_;
  PositionSet<Bits> positions_;
  NodeId listed_ = 0;
};

}  // namespace levelsmith::sokoban
