#pragma once

#include <optional>
#include <utility>

#include "verify/sokoban/room/bit_room.h"

namespace levelsmith::sokoban {

constexpr Properties kCorralNeeds = kBasicNeeds | Properties{Property::kPlainOffSightLines};

// PI-corral pruning (Meger; Damgaard). A corral is floor that the player cannot reach, with the boxes around
// it. Suppose it is unfinished, so that one of its boxes has to move some day, and that every push that could
// be the first goes into the corral and can be made now. Then that push can be brought to the front of any
// solution at no cost in pushes, and no other box needs to be tried. It can cost moves.
//
// A corral that touches a snake's line does not count: a shield could open it, and its boxes may be shields.
template <class Bits>
class PiCorrals {
 public:
  explicit PiCorrals(const BitRoom<Bits>& bit_room) : PiCorrals(bit_room, bit_room.goals, bit_room.goals) {}
  // For a position with only some of the boxes. A box may stay on any of `ends`, and each of `to_fill` needs
  // one.
  PiCorrals(const BitRoom<Bits>& bit_room, Bits ends, Bits to_fill)
      : bit_room_(bit_room), ends_(std::move(ends)), to_fill_(std::move(to_fill)) {}

  // The squares that the next push may be limited to: those of the PI-corral with the fewest pushes, or all
  // live squares.
  Bits targets(const Bits& boxes, const Bits& region) const {
    if (!bit_room_.room.has(kCorralNeeds) || !bit_room_.room.is_studied()) return bit_room_.live;
    const Bits shut = bit_room_.floor() - boxes - region;
    Bits best = bit_room_.live;
    int fewest = std::numeric_limits<int>::max();
    for (Bits untried = bit_room_.around(bit_room_.around(region, boxes), shut);
         untried.any() && fewest > 1;) {
      const Bits inside = bit_room_.flood(bit_room_.only(untried.first()), shut);
      untried -= inside;
      const std::optional<Corral> corral = close(inside, boxes, region, shut);
      if (!corral || corral->pushes >= fewest) continue;
      fewest = corral->pushes;
      best = corral->targets;
    }
    return best;
  }

 private:
  struct Corral {
    Bits targets;
    int pushes;
  };

  // Takes in the boxes and corrals that keep this one from qualifying, until it does or cannot.
  std::optional<Corral> close(Bits inside, const Bits& boxes, const Bits& region, const Bits& shut) const {
    for (Bits fence = bit_room_.around(inside, boxes);;) {
      if (bit_room_.has_snakes() && ((inside | fence) & bit_room_.sight_lines()).any()) return std::nullopt;
      const Bits outside = bit_room_.floor() - inside - fence;
      Bits needed = bit_room_.none();
      Corral corral{bit_room_.none(), 0};
      bool leaks = false;
#pragma GCC unroll 4
      for (const Direction way : kDirections) {
        const Bits movable = fence & bit_room_.step(bit_room_.live - fence, opposite(way));
        needed |= bit_room_.step(movable, opposite(way)) & (outside - region);
        bit_room_.step(movable & bit_room_.step(region, way), way).for_each([&](Square to) {
          if (leaks || bit_room_.freezes(fence.moved(to - bit_room_.plan().offset(way), to), to)) return;
          leaks = region.has(to);
          (inside.has(to) ? corral.targets : needed).add(to);
          ++corral.pushes;
        });
        if (leaks) return std::nullopt;
      }
      if (!needed.any()) {
        const bool unfinished = ((fence - ends_) | (inside & to_fill_)).any();
        return unfinished ? std::optional(corral) : std::nullopt;
      }
      if ((needed & shut).any()) inside |= bit_room_.flood(needed & shut, shut);
      fence |= (needed & boxes) | bit_room_.around(inside, boxes);
    }
  }

  const BitRoom<Bits>& bit_room_;
  Bits ends_;
  Bits to_fill_;
};

}  // namespace levelsmith::sokoban
