#pragma once

#include <array>

#include "verify/sokoban/moves/bit_plan.h"

namespace levelsmith::sokoban {

// Freeze deadlocks. Start from "all boxes are frozen", and release each that could move if only walls and
// frozen boxes were in the way. Those that remain hold each other, so none of them can be the first to move.
// It needs only Property::kPlainMovesOnly.
template <class Bits>
class Freeze {
 public:
  Freeze(const BitPlan<Bits>& bit_plan, const Bits& live) : bit_plan_(bit_plan), live_(live) {
    for (const Direction direction : {kLeft, kUp}) {
      const Direction back = opposite(direction);
      const Bits open = bit_plan.leads(direction) & bit_plan.leads(back);
      always_stuck_[direction] =
          bit_plan.floor() - (open & (bit_plan.step(live, direction) | bit_plan.step(live, back)));
    }
  }

  // The boxes that can never be pushed.
  Bits frozen(const Bits& boxes) const {
    return settle(boxes, kNoSquare, [&](const Bits& held) { return unpushable(held); });
  }
  // Those boxes if the one on `square` is among them, and otherwise none.
  Bits frozen_with(const Bits& boxes, Square square) const {
    return settle(boxes, square, [&](const Bits& held) { return unpushable(held); });
  }
  // Likewise for boxes that can never be pulled.
  Bits fixed_with(const Bits& boxes, Square square) const {
    return settle(boxes, square, [&](Bits held) {
      const Bits free = bit_plan_.floor() - held;
      for (const Direction way : kDirections)
        held -= bit_plan_.step(bit_plan_.step(free, way) & free & live_, way);
      return held;
    });
  }

 private:
  template <class Hold>
  Bits settle(Bits boxes, Square square, Hold hold) const {
    for (;;) {
      Bits held = hold(boxes);
      if (square != kNoSquare && !held.has(square)) return bit_plan_.none();
      if (held == boxes) return held;
      boxes = held;
    }
  }

  Bits unpushable(const Bits& boxes) const {
    const auto stuck = [&](Direction axis) {
      return always_stuck_[axis] | bit_plan_.step(boxes, axis) | bit_plan_.step(boxes, opposite(axis));
    };
    return boxes & stuck(kLeft) & stuck(kUp);
  }

  const BitPlan<Bits>& bit_plan_;
  Bits live_;
  std::array<Bits, 2> always_stuck_;
};

}  // namespace levelsmith::sokoban
