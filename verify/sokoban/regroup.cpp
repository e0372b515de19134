#include "verify/sokoban/regroup.h"

#include <algorithm>
#include <span>

#include "verify/sokoban/moves/bit_plan.h"

namespace levelsmith::sokoban {
namespace {

template <class Bits>
class Regrouper {
 public:
  Regrouper(const Room& room, std::vector<Push>& pushes, Budget& budget)
      : room_(room), bit_plan_(room.plan, room.shields), pushes_(pushes), budget_(budget) {}

  // Takes each run of one box in turn, and tries to join it to that box's next run.
  bool improve() {
    Position position{bit_plan_.set_of(room_.boxes), room_.player};
    bool improved = false;
    for (std::size_t run = 0; run < pushes_.size() && checks_left_ > 0;) {
      const std::size_t gap = end_of_run(run);
      std::size_t resumed = gap;
      while (resumed < pushes_.size() && pushes_[resumed].from != destination(pushes_[gap - 1])) ++resumed;
      if (resumed < pushes_.size() && join(position, run, gap, resumed)) {
        improved = true;
        continue;
      }
      play(position, std::span(pushes_).subspan(run, gap - run));
      run = gap;
    }
    return improved;
  }

 private:
  struct Position {
    Bits boxes;
    Square player;
  };

  Square destination(Push push) const { return push.from + room_.plan.offset(push.direction); }

  std::size_t end_of_run(std::size_t at) const {
    for (++at; at < pushes_.size() && pushes_[at].from == destination(pushes_[at - 1]);) ++at;
    return at;
  }

  bool play(Position& position, std::span<const Push> pushes) {
    for (const Push push : pushes) {
      budget_.tick(position.boxes.size() * 20);
      checks_left_ -= position.boxes.size();
      const Square behind = push.from - room_.plan.offset(push.direction);
      if (!position.boxes.has(push.from) || position.boxes.has(destination(push))) return false;
      if (behind != position.player && !bit_plan_.region(position.boxes, position.player).has(behind))
        return false;
      position = {position.boxes.moved(push.from, destination(push)), push.from};
      if (!bit_plan_.is_safe(position.boxes, position.player)) return false;
    }
    return true;
  }

  // Brings the later run forward, or else puts the earlier one off. The push after them must stay in reach.
  bool join(const Position& before, std::size_t run, std::size_t gap, std::size_t resumed) {
    const std::size_t end = end_of_run(resumed);
    const std::span<Push> affected = std::span(pushes_).subspan(run, std::min(end + 1, pushes_.size()) - run);
    const auto rotated_works = [&](std::size_t first, std::size_t middle, std::size_t last) {
      Push* all = pushes_.data();
      Push* seam = std::rotate(all + first, all + middle, all + last);
      if (Position trial = before; play(trial, affected)) return true;
      std::rotate(all + first, seam, all + last);
      return false;
    };
    return rotated_works(gap, resumed, end) || rotated_works(run, gap, resumed);
  }

  const Room& room_;
  BitPlan<Bits> bit_plan_;
  std::vector<Push>& pushes_;
  Budget& budget_;
  std::int64_t checks_left_ = 1'000'000;  // The work is quadratic, and only cosmetic for a huge solution.
};

}  // namespace

std::vector<Push> regroup(const Room& room, std::vector<Push> pushes, Budget& budget) {
  with_bitboard_for(room.plan, [&]<class Bits> {
    Regrouper<Bits> regrouper(room, pushes, budget);
    while (regrouper.improve()) {
    }
  });
  return pushes;
}

int count_box_changes(const FloorPlan& plan, const std::vector<Push>& pushes) {
  int changes = 0;
  Square last = kNoSquare;
  for (const Push push : pushes) {
    changes += push.from != last;
    last = plan.next(push.from, push.direction);
  }
  return changes;
}

}  // namespace levelsmith::sokoban
