#pragma once

#include "verify/sokoban/moves/directed_room.h"

namespace levelsmith::sokoban {

// Boxes frozen on goals are walls from then on. They may shut off a goal, or a box, from all the rest.
// The pushes are to lead from `boxes` to `targets`.
template <class Bits>
bool frozen_boxes_cut_off(const BitRoom<Bits>& bit_room, const Bits& boxes, const Bits& targets,
                          const Bits& frozen, Square player) {
  const Bits floor = bit_room.flood(bit_room.only(player), bit_room.floor() - frozen);
  const Bits sources = boxes & floor;
  const Bits goals = targets & floor;
  if (!(boxes - floor == targets - floor)) return true;
  const LoneBox<Bits> box =
      lone_box(bit_room, [&](Direction way) { return bit_room.step(floor, way) & floor; });
  Bits pushed = sources;
  Bits pulled = goals;
  for (;;) {
    const Bits pushed_before = pushed;
    const Bits pulled_before = pulled;
    box.spread_on(pushed, floor);
    box.spread_back(pulled, floor);
    if (!(goals - pushed).any() && !(sources - pulled).any()) return false;
    if (pushed == pushed_before && pulled == pulled_before) return true;
  }
}

// For a position of a forward or a backward search.
template <class Bits>
bool frozen_boxes_cut_off(const DirectedRoom<Bits>& room, const Bits& boxes, const Bits& frozen,
                          Square player) {
  return frozen_boxes_cut_off(*room, room.pulls() ? room->start : boxes, room.pulls() ? boxes : room->goals,
                              frozen, player);
}

}  // namespace levelsmith::sokoban
