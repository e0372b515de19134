#include "verify/sokoban/optimize/solution.h"

#include <cassert>

#include "verify/sokoban/moves/bit_plan.h"

namespace levelsmith::sokoban {

Solution::Solution(const Room& room, std::vector<Push> winning, Budget& budget) : pushes(std::move(winning)) {
  with_bitboard_for<4>(room.plan, [&]<class Bits> {
    const BitPlan<Bits> plan(room.plan, room.shields);
    Bits boxes = plan.set_of(room.boxes);
    Square player = room.player;
    for (const Push push : pushes) {
      const int offset = room.plan.offset(push.direction);
      assert(boxes.has(push.from) && !boxes.has(push.from + offset));
      const int walk = plan.steps(boxes, player, push.from - offset).value();
      budget.tick(std::int64_t{walk + 1} * 4 * boxes.size());
      moves += walk + 1;
      boxes = boxes.moved(push.from, push.from + offset);
      player = push.from;
      assert(plan.is_safe(boxes, player));
    }
    assert(boxes == plan.set_of(room.goals));
  });
}

}  // namespace levelsmith::sokoban
