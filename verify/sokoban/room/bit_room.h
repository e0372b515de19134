#pragma once

#include "verify/sokoban/moves/bit_plan.h"
#include "verify/sokoban/room/freeze.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// A room as bitboards: what every search of it needs.
template <class Bits>
struct BitRoom : BitPlan<Bits> {
  explicit BitRoom(const Room& level)
      : BitPlan<Bits>(level.plan, level.shields),
        room(level),
        start(this->set_of(level.boxes)),
        goals(this->set_of(level.goals)),
        live(this->set_of(level.live)),
        freeze(*this, live) {}
  BitRoom(const BitRoom&) = delete;

  // Whether the push that put a box on `moved` has frozen one off goal.
  bool freezes(const Bits& boxes, Square moved) const {
    return (freeze.frozen_with(boxes, moved) - goals).any();
  }

  const Room& room;
  Bits start;
  Bits goals;
  Bits live;
  Freeze<Bits> freeze;
};

}  // namespace levelsmith::sokoban
