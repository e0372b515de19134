#pragma once

#include <optional>

#include "verify/sokoban/room/stage.h"

namespace levelsmith::sokoban {

// PI-corral pruning (Meger; Damgaard). A corral is floor that the player cannot reach, with the boxes around
// it. Suppose it is unfinished, so that one of its boxes has to move some day, and that every push that could
// be the first goes into the corral and can be made now. Then that push can be brought to the front of any
// solution at no cost in pushes, and no other box needs to be tried. It can cost moves, and it does not hold
// among snakes.
template <class Bits>
class PiCorrals {
 public:
  explicit PiCorrals(const Stage<Bits>& stage) : stage_(stage) {}

  // The squares that the next push may be limited to: those of the best such corral, or all that are live.
  Bits targets(const Bits& boxes, const Bits& region) const {
    const Bits shut = stage_.floor() - boxes - region;
    Bits best = stage_.live;
    int fewest = std::numeric_limits<int>::max();
    for (Bits untried = stage_.around(stage_.around(region, boxes), shut); untried.any() && fewest > 1;) {
      const Bits inside = stage_.flood(stage_.only(untried.first()), shut);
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
    for (Bits fence = stage_.around(inside, boxes);;) {
      const Bits outside = stage_.floor() - inside - fence;
      Bits needed = stage_.none();
      Corral corral{stage_.none(), 0};
      bool leaks = false;
#pragma GCC unroll 4
      for (const Direction way : kDirections) {
        const Bits movable = fence & stage_.step(stage_.live - fence, opposite(way));
        needed |= stage_.step(movable, opposite(way)) & (outside - region);
        stage_.step(movable & stage_.step(region, way), way).for_each([&](Square to) {
          if (leaks || stage_.freezes(fence.moved(to - stage_.plan().offset(way), to), to)) return;
          leaks = region.has(to);
          (inside.has(to) ? corral.targets : needed).add(to);
          ++corral.pushes;
        });
        if (leaks) return std::nullopt;
      }
      if (!needed.any()) {
        const bool unfinished = ((fence - stage_.goals) | (inside & stage_.goals)).any();
        return unfinished ? std::optional(corral) : std::nullopt;
      }
      if ((needed & shut).any()) inside |= stage_.flood(needed & shut, shut);
      fence |= (needed & boxes) | stage_.around(inside, boxes);
    }
  }

  const Stage<Bits>& stage_;
};

}  // namespace levelsmith::sokoban
