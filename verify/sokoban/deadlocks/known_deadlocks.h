#pragma once

#include "verify/sokoban/blackboard.h"
#include "verify/sokoban/deadlocks/patterns.h"

namespace levelsmith::sokoban {

// One search's copy of the blackboard's forward, or backward, deadlocks.
template <class Bits>
class KnownDeadlocks : public Patterns<Bits> {
 public:
  KnownDeadlocks(const BitRoom<Bits>& room, PlayMode mode, const Budget& budget)
      : Patterns<Bits>(room, budget), room_(room), mode_(mode) {}

  void exchange(Blackboard& blackboard) {
    const std::size_t own_end = this->size();
    for (; read_ < blackboard.deadlocks.size(); ++read_) {
      const Blackboard::Deadlock& posted = blackboard.deadlocks[read_];
      if (posted.mode != mode_) continue;
      const Bits boxes = room_.set_of(posted.boxes);
      if (!this->any(boxes, posted.player)) this->add(boxes, room_.region(boxes, posted.player));
    }
    for (std::size_t own = posted_; own < own_end; ++own)
      blackboard.deadlocks.push_back(
          {mode_, squares_of((*this)[own].boxes()), (*this)[own].region().first()});
    posted_ = this->size();
    read_ = blackboard.deadlocks.size();
  }

 private:
  const BitRoom<Bits>& room_;
  PlayMode mode_;
  std::size_t read_ = 0;
  std::size_t posted_ = 0;
};

}  // namespace levelsmith::sokoban
