#pragma once

#include <vector>

#include "verify/sokoban/room/bit_room.h"

namespace levelsmith::sokoban {

// The boxes in the order in which they may be to blame for trouble at `centre`. Trouble spreads through boxes
// and shut-off floor sooner than through the player's region.
template <class Bits>
std::vector<Square> nearest_first(const BitRoom<Bits>& room, Bits boxes, const Bits& region, Square centre) {
  constexpr int kStepsPerOpenStep = 3;
  const Bits closed = room.floor() - region;
  std::vector<Square> order;
  Bits near = room.only(centre);
  for (int step = 1; boxes.any(); ++step) {
    (near & boxes).for_each([&](Square box) { order.push_back(box); });
    boxes -= near;
    const Bits more = room.around(near, closed) - near;
    near |= more.any() && step % kStepsPerOpenStep != 0 ? more : room.around(near, room.floor());
  }
  return order;
}

}  // namespace levelsmith::sokoban
