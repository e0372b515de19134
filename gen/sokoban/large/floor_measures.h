#pragma once

#include <vector>

#include "gen/sokoban/large/turned.h"
#include "verify/grid/lone_box.h"
#include "verify/sokoban/moves/bit_plan.h"

namespace levelsmith::sokoban {

// As with_bitboard_for(), in the sizes that large levels have: up to 19 x 17, up to 30 x 20, and beyond.
template <class Work>
auto with_large_bitboard(const FloorPlan& plan, Work&& work) {
  if (plan.width() >= 64 || plan.words() > 8) return work.template operator()<Bitboard<kWideWords>>();
  if (plan.words() <= 4) return work.template operator()<Bitboard<4>>();
  return work.template operator()<Bitboard<8>>();
}

// Calls `visit(square, steps)` for all of `floor` that is joined to `from`, nearest first.
template <class Bits, class Visit>
void for_each_by_steps(const BitPlan<Bits>& bits, const Bits& from, const Bits& floor, Visit visit) {
  for (Rings<Bits> walk(bits, from, floor); walk.any(); walk.widen())
    walk.ring().for_each([&](Square square) { visit(square, walk.steps()); });
}

template <class Bits>
std::vector<int> steps_from(const BitPlan<Bits>& bits, const Bits& from) {
  std::vector<int> steps(bits.plan().squares());
  for_each_by_steps(bits, from, bits.floor(), [&](Square square, int count) { steps[square] = count; });
  return steps;
}

// The floor within so many steps.
template <class Bits>
Bits surroundings(const BitPlan<Bits>& bits, Bits squares, int steps) {
  for (; steps > 0; --steps) squares |= bits.around(squares, bits.floor());
  return squares;
}

template <class Bits>
Bits largest_region(const BitPlan<Bits>& bits, const Bits& boxes) {
  Bits largest = bits.none();
  bits.for_each_region(boxes, [&](const Bits& region) {
    if (region.count() > largest.count()) largest = region;
  });
  return largest;
}

// From where a lone box could reach a goal, if it never cut the player off.
template <class Bits>
Bits live_squares(const BitPlan<Bits>& bits, const Bits& goals) {
  return goals | lone_box(bits, [&](Direction way) {
                   return bits.leads(opposite(way));
                 }).origins_for(goals, bits.floor());
}

// Of the floor's outline, inward and outward.
template <class Bits>
int count_corners(const BitPlan<Bits>& bits) {
  int corners = 0;
  for (const Direction way : kDirections) {
    const Bits& ahead = bits.leads(way);
    const Bits& aside = bits.leads(turned(way));
    corners +=
        (bits.floor() - ahead - aside).count() + ((ahead & aside) - bits.step(aside, opposite(way))).count();
  }
  return corners;
}

}  // namespace levelsmith::sokoban
