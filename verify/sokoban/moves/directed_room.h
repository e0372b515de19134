#pragma once

#include "verify/grid/lone_box.h"
#include "verify/sokoban/room/bit_room.h"

namespace levelsmith::sokoban {

// One box moved by one square, as a push or as a pull.
struct Move {
  Square from;
  Square to;
  Square player;  // Afterwards.
  Direction way;
};

// A room that is played forwards by pushes or backwards by pulls, for code that is the same both ways. The
// boxes go from the `origins` to the `ends`.
template <class Bits>
class DirectedRoom {
 public:
  DirectedRoom(const BitRoom<Bits>& room, PlayMode mode) : room_(room), pulls_(mode == PlayMode::kBackward) {}

  const BitRoom<Bits>* operator->() const { return &room_; }
  const BitRoom<Bits>& operator*() const { return room_; }
  bool pulls() const { return pulls_; }
  PlayMode mode() const { return pulls_ ? PlayMode::kBackward : PlayMode::kForward; }
  const Bits& origins() const { return pulls_ ? room_.goals : room_.start; }
  const Bits& ends() const { return pulls_ ? room_.start : room_.goals; }

  // The regions in which the player can begin, with only `boxes` on the board.
  template <class Visit>
  void for_each_opening(const Bits& boxes, Visit&& visit) const {
    if (pulls_) return room_.for_each_region(boxes, visit);
    visit(room_.region(boxes, room_.room.player));
  }

  // The squares whose box a player in `stands` could move this way.
  Bits served_by(const Bits& stands, Direction way) const {
    return pulls_ ? room_.step(stands & room_.step(stands, opposite(way)), opposite(way))
                  : room_.step(stands, way);
  }

  Move move(Square from, Direction way) const {
    const int offset = room_.plan().offset(way);
    return {from, from + offset, pulls_ ? from + 2 * offset : from, way};
  }

  // Visits the legal moves in one direction, onto `targets`, of a player on one of `stands`.
  template <class Visit>
  void for_each_move(const Bits& boxes, const Bits& stands, const Bits& targets, Direction way,
                     Visit&& visit) const {
    visit_legal(boxes, movable(boxes, stands, targets, way), way, visit);
  }
  // The same in all directions.
  template <class Visit>
  void for_each_move(const Bits& boxes, const Bits& stands, const Bits& targets, Visit&& visit) const {
    std::array<Bits, 4> candidates;
#pragma GCC unroll 4
    for (const Direction way : kDirections) candidates[way] = movable(boxes, stands, targets, way);
    for (const Direction way : kDirections) visit_legal(boxes, candidates[way], way, visit);
  }

  // The squares from which a box seems to get to a free one of the `targets` while the others stay. It is
  // taken that the box never cuts the player off from any of `region`.
  Bits ways_to(const Bits& targets, const Bits& boxes, const Bits& region) const {
    return lone_box(room_, [&](Direction way) { return served_by(region, way); })
        .origins_for(targets, room_.floor() - boxes);
  }

  // The boxes that can never move again, or none if the one on `moved` can.
  Bits frozen_with(const Bits& boxes, Square moved) const {
    return pulls_ ? room_.freeze.fixed_with(boxes, moved) : room_.freeze.frozen_with(boxes, moved);
  }
  bool freezes(const Bits& boxes, Square moved) const {
    return (frozen_with(boxes, moved) - ends()).any();
  }

 private:
  [[gnu::always_inline]] Bits movable(const Bits& boxes, const Bits& stands, const Bits& targets,
                                      Direction way) const {
    return pulls_ ? room_.step(room_.pull_targets(boxes, stands, targets, way), opposite(way))
                  : room_.pushable(boxes, stands, targets, way);
  }

  template <class Visit>
  void visit_legal(const Bits& boxes, const Bits& candidates, Direction way, Visit& visit) const {
    candidates.for_each([&](Square from) {
      const Move next = move(from, way);
      if (room_.is_safe_after(boxes, from, next.to, next.player)) visit(next);
    });
  }

  const BitRoom<Bits>& room_;
  bool pulls_;
};

}  // namespace levelsmith::sokoban
