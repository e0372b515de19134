#pragma once

#include <algorithm>
#include <vector>

#include "gen/sokoban/large/floor_measures.h"
#include "gen/sokoban/large/macro_pulls.h"

// Packing in reverse: the boxes that are still waiting on goals are pulled away one by one, and each is then
// taken off the board.
namespace levelsmith::sokoban {

// Takes up to `most` of the `waiting` boxes, always the nearest to `ends` that `gets_out(boxes, region,
// box)`, and returns those.
template <class Bits, class GetsOut>
std::vector<Square> unpack(const BitPlan<Bits>& bits, Bits boxes, Bits region, const Bits& waiting,
                           const Bits& ends, int most, GetsOut gets_out) {
  std::vector<Square> left;
  for_each_by_steps(bits, ends, bits.floor(), [&](Square square, int) {
    if (waiting.has(square)) left.push_back(square);
  });
  std::vector<Square> taken;
  while (std::ssize(taken) < most) {
    const auto box = std::ranges::find_if(left, [&](Square one) { return gets_out(boxes, region, one); });
    if (box == left.end()) break;
    boxes.flip(taken.emplace_back(*box));
    left.erase(box);
    region = bits.flood(region, bits.walkable(boxes));
  }
  return taken;
}

// Those of `ends` that the waiting boxes can be pulled to, or none if one of them cannot leave without
// shutting the player in, or has too few. Of boxes that stand side by side, only the first is followed all
// the way.
template <class Bits>
Bits places_for(MacroPulls<Bits>& pulls, const Bits& boxes, const Bits& region, const Bits& waiting,
                const Bits& ends) {
  constexpr int kPlacesForStrays = 3;  // Boxes from other goals take some.
  const BitPlan<Bits>& bits = pulls.bits();
  Bits places = bits.none();
  Bits followed = bits.none();
  const auto gets_out = [&](const Bits& left, const Bits& reach, Square box) {
    const Bits others = (left & waiting) - bits.only(box);
    const auto is_out = [&](const auto& stop) {
      return ends.has(stop.box) && (!others.any() || bits.around(stop.region, others).any());
    };
    if (!pulls.search(left, reach, box, bits.none(), is_out)) return false;
    if (followed.has(box)) return true;
    const Bits neighbours = bits.flood(bits.only(box), waiting);
    Bits found = bits.none();
    for (const auto& stop : pulls.list(left, reach, box, bits.none())) found.add(stop.box);
    const int spare = neighbours.count() / 2 + (neighbours == waiting ? 0 : kPlacesForStrays);
    if ((found & ends).count() < neighbours.count() + spare) return false;
    followed |= neighbours;
    places |= found;
    return true;
  };
  const bool all_leave =
      std::ssize(unpack(bits, boxes, region, waiting, ends, waiting.count(), gets_out)) == waiting.count();
  return all_leave ? places & ends : bits.none();
}

}  // namespace levelsmith::sokoban
