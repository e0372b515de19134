#pragma once

#include "verify/sokoban/room/stage.h"

namespace levelsmith::sokoban {

// Boxes frozen on goals are walls from then on. They may shut off a goal, or a box, from all the rest.
template <class Bits>
bool frozen_boxes_cut_off(const Stage<Bits>& stage, const Bits& boxes, const Bits& frozen, Square player) {
  const Bits floor = stage.flood(stage.only(player), stage.floor() - frozen);
  const Bits sources = boxes & floor;
  const Bits goals = stage.goals & floor;
  if (!(boxes - floor == stage.goals - floor)) return true;
  Bits pushed = sources;
  Bits pulled = goals;
  for (;;) {
    const Bits pushed_before = pushed;
    const Bits pulled_before = pulled;
#pragma GCC unroll 4
    for (const Direction way : kDirections) {
      const Bits backed = stage.step(floor, way) & floor;  // With floor behind, for a push this way.
      pushed |= stage.step(pushed & backed, way) & floor;
      pulled |= stage.step(pulled, opposite(way)) & backed;
    }
    if (!(goals - pushed).any() && !(sources - pulled).any()) return false;
    if (pushed == pushed_before && pulled == pulled_before) return true;
  }
}

}  // namespace levelsmith::sokoban
