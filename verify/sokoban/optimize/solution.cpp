#include "verify/sokoban/optimize/solution.h"

#include <cassert>

#include "verify/sokoban/moves/bit_plan.h"

namespace levelsmith::sokoban {

namespace {

// Nothing if a snake stops the pushes, which must win the relaxed room.
std::optional<Cost> count_moves(const Room& room, const std::vector<Push>& pushes, Budget& budget) {
  return with_bitboard_for<4>(room.plan, [&]<class Bits>() -> std::optional<Cost> {
    const BitPlan<Bits> plan(room.plan, room.shields);
    Bits boxes = plan.set_of(room.boxes);
    Square player = room.player;
    Cost moves = 0;
    for (const Push push : pushes) {
      const int offset = room.plan.offset(push.direction);
      assert(boxes.has(push.from) && !boxes.has(push.from + offset));
      const std::optional<int> walk = plan.steps(boxes, player, push.from - offset);
      boxes = boxes.moved(push.from, push.from + offset);
      player = push.from;
      if (!walk || !plan.is_safe(boxes, player)) return std::nullopt;
      budget.tick(std::int64_t{*walk + 1} * 4 * boxes.size());
      moves += *walk + 1;
    }
    assert(boxes == plan.set_of(room.goals));
    return moves;
  });
}

}  // namespace

Solution::Solution(const Room& room, std::vector<Push> winning, Budget& budget)
    : pushes(std::move(winning)), moves(count_moves(room, pushes, budget).value()) {}

bool can_be_played(const Room& room, const std::vector<Push>& pushes) {
  Budget unlimited;
  return count_moves(room, pushes, unlimited).has_value();
}

}  // namespace levelsmith::sokoban
