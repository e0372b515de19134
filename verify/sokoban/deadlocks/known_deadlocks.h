#pragma once

#include "verify/sokoban/deadlocks/patterns.h"
#include "verify/sokoban/noticeboard.h"

namespace levelsmith::sokoban {

// One search's copy of the deadlocks of a flow.
template <class Bits>
class KnownDeadlocks : public Patterns<Bits> {
 public:
  KnownDeadlocks(const BitRoom<Bits>& room, Flow flow, const Budget& budget)
      : Patterns<Bits>(room, budget), room_(room), flow_(flow) {}

  void exchange(Noticeboard& board) {
    const std::size_t own_end = this->size();
    for (; read_ < board.deadlocks.size(); ++read_) {
      const Noticeboard::Deadlock& posted = board.deadlocks[read_];
      if (posted.flow != flow_) continue;
      const Bits boxes = room_.set_of(posted.boxes);
      if (!this->any(boxes, posted.player)) this->add(boxes, room_.region(boxes, posted.player));
    }
    for (std::size_t own = posted_; own < own_end; ++own)
      board.deadlocks.push_back({flow_, squares_of((*this)[own].boxes()), (*this)[own].region().first()});
    posted_ = this->size();
    read_ = board.deadlocks.size();
  }

 private:
  const BitRoom<Bits>& room_;
  Flow flow_;
  std::size_t read_ = 0;
  std::size_t posted_ = 0;
};

}  // namespace levelsmith::sokoban
