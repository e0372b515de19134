#pragma once

#include <algorithm>
#include <vector>

#include "gen/sokoban/large/floor_measures.h"
#include "gen/sokoban/large/macro_pulls.h"

// Packing in reverse: the boxes that are still waiting on goals are pulled away one by one, and each is then
// taken off the board.
namespace levelsmith::sokoban {

// Takes up to `most` of the `waiting` boxes, always the nearest that can be pulled to one of `ends`, and
// returns how many. `visit(boxes, region, box)` sees each before it goes.
template <class Bits, class Visit>
int unpack(MacroPulls<Bits>& pulls, Bits boxes, Bits region, const Bits& waiting, const Bits& ends, int most,
           Visit visit) {
  const BitPlan<Bits>& bits = pulls.bits();
  std::vector<Square> left;
  for_each_by_steps(bits, ends, bits.floor(), [&](Square square, int) {
    if (waiting.has(square)) left.push_back(square);
  });
  const auto gets_out = [&](Square box) {
    return std::ranges::any_of(pulls.list(boxes, region, box, ends),
                               [&](const auto& stop) { return ends.has(stop.box); });
  };
  for (int count = 0; count < most; ++count) {
    const auto box = std::ranges::find_if(left, gets_out);
    if (box == left.end()) return count;
    visit(boxes, region, *box);
    boxes.flip(*box);
    left.erase(box);
    region = bits.flood(region, bits.walkable(boxes));
  }
  return most;
}

// Those of `ends` that the waiting boxes can be pulled to, or none if one of the boxes cannot leave. Of boxes
// that stand side by side, only the first is followed all the way.
template <class Bits>
Bits places_for(MacroPulls<Bits>& pulls, const Bits& boxes, const Bits& region, const Bits& waiting,
                const Bits& ends) {
  const BitPlan<Bits>& bits = pulls.bits();
  Bits places = bits.none();
  Bits followed = bits.none();
  const auto follow = [&](const Bits& left, const Bits& reach, Square box) {
    if (followed.has(box)) return;
    followed |= bits.flood(bits.only(box), waiting);
    for (const auto& stop : pulls.list(left, reach, box, bits.none())) places.add(stop.box);
  };
  return unpack(pulls, boxes, region, waiting, ends, waiting.count(), follow) == waiting.count()
             ? places & ends
             : bits.none();
}

}  // namespace levelsmith::sokoban
