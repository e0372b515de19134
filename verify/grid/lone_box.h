#pragma once

#include <array>
#include <vector>

#include "verify/grid/bit_grid.h"

// Where a box can go if no other moves, and the player can always get round it. Room::lone_distances() is
// stricter: it knows which side of a doorway the player is on.
namespace levelsmith {

// For each square, the fewest pushes from it to one of `targets`, or `no_way`. Neither the box nor the player
// enters a square that `is_blocked`, except that the box may end on one.
template <class IsBlocked>
std::vector<int> lone_pushes_to(const FloorPlan& plan, std::vector<Square> targets, int no_way,
                                IsBlocked is_blocked) {
  std::vector<int> pushes(plan.squares(), no_way);
  for (const Square target : targets) pushes[target] = 0;
  std::vector<Square>& queue = targets;
  for (std::size_t head = 0; head < queue.size(); ++head) {
    for (const Direction way : kDirections) {
      const Square from = plan.after_pull(queue[head], way);
      if (from == kNoSquare || pushes[from] != no_way || is_blocked(from) ||
          is_blocked(from + plan.offset(way)))
        continue;
      pushes[from] = pushes[queue[head]] + 1;
      queue.push_back(from);
    }
  }
  return pushes;
}

// The same for all squares at once, without the distances.
template <class Bits>
struct LoneBox {
  // Adds the squares from which a move or more lead to one of `squares` that is `open`. It takes one pass, so
  // it may not add them all.
  [[gnu::always_inline]] void spread_back(Bits& squares, const Bits& open) const {
#pragma GCC unroll 4
    for (const Direction way : kDirections)
      squares |= grid.step(squares & open, opposite(way)) & departures[way];
  }
  // Likewise the `open` squares to which moves lead from `squares`.
  [[gnu::always_inline]] void spread_on(Bits& squares, const Bits& open) const {
#pragma GCC unroll 4
    for (const Direction way : kDirections) squares |= grid.step(squares & departures[way], way) & open;
  }

  // All squares from which the box gets to one of `targets`, moving onto `open` squares only.
  Bits origins_for(const Bits& targets, const Bits& open) const {
    for (Bits found = targets & open;;) {
      const Bits before = found;
      spread_back(found, open);
      if (found == before) return found;
    }
  }

  const BitGrid<Bits>& grid;
  std::array<Bits, 4> departures;  // For each direction, the squares that the box can leave that way.
};

// The box for which `departures(way)` gives those squares.
template <class Bits, class Departures>
[[gnu::always_inline]] inline LoneBox<Bits> lone_box(const BitGrid<Bits>& grid, Departures departures) {
  return {grid, {departures(kLeft), departures(kUp), departures(kRight), departures(kDown)}};
}

}  // namespace levelsmith
