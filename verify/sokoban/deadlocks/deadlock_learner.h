#pragma once

#include <cassert>

#include "verify/sokoban/deadlocks/deadlock_prover.h"
#include "verify/sokoban/deadlocks/deadlock_searchers.h"
#include "verify/sokoban/deadlocks/known_deadlocks.h"
#include "verify/sokoban/optimal/frozen_walls.h"

namespace levelsmith::sokoban {

// The deadlocks that one end of a search knows, and the means to find more. They are those of the relaxed
// room.
template <class Bits>
class DeadlockLearner {
 public:
  DeadlockLearner(const BitRoom<Bits>& room, PlayMode mode, Budget& budget)
      : room_(room, mode),
        relaxed_(room.relaxed(), mode),
        budget_(budget),
        deadlocks_(room.relaxed(), mode, budget),
        prover_(relaxed_, deadlocks_, budget) {
    assert(room.room.relaxed().has(kDeadlockLearningNeeds));
  }
  DeadlockLearner(const DeadlockLearner&) = delete;

  const DirectedRoom<Bits>& room() const { return room_; }
  const Patterns<Bits>& deadlocks() const { return deadlocks_; }
  void exchange(Blackboard& blackboard) { deadlocks_.exchange(blackboard); }

  // Whether the quick tests show `boxes` to be lost: freezes, and the known deadlocks around the moved box.
  bool loses(const Bits& boxes, const Move& move) const {
    const Bits frozen = room_.frozen_with(boxes, move.to);
    return (frozen - room_.ends()).any() || deadlocks_.any_with(boxes, move.player, move.to) ||
           (frozen.any() && frozen_boxes_cut_off(room_, boxes, frozen, move.player));
  }

  // Returns whether it found the position lost, and so added a deadlock.
  bool learn(const Bits& boxes, const Bits& region, Square centre, int patience) {
    const std::optional<Bits> group = prover_.find(boxes, region, centre, patience);
    if (group) deadlocks_.add(*group, room_->flood(region, room_->floor() - *group));
    return group.has_value();
  }

  // Calls learn() only now and then. Each call adds `credit` to an account of effort from which learning is
  // paid, and each deadlock found adds a reward.
  bool spot_check(const Bits& boxes, Square player, Square centre, int credit) {
    constexpr int kReward = 10'000;
    constexpr int kPatience = 50;
    if ((credit_ += credit) <= 0) return false;
    if (deadlocks_.any(boxes, player)) return true;
    const std::int64_t before = budget_.spent();
    const bool found = learn(boxes, relaxed_->region(boxes, player), centre, kPatience);
    credit_ += (found ? kReward : 0) - (budget_.spent() - before);
    return found;
  }

 private:
  DirectedRoom<Bits> room_;
  DirectedRoom<Bits> relaxed_;
  Budget& budget_;
  KnownDeadlocks<Bits> deadlocks_;
  DeadlockProver<Bits> prover_;
  std::int64_t credit_ = 0;
};

}  // namespace levelsmith::sokoban
