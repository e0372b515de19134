#pragma once

#include <utility>
#include <vector>

#include "verify/engine.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// Pushes that win, with a shortest walk before each.
struct Solution {
  Solution(const Room& room, std::vector<Push> winning, Budget& budget);

  // The length in the metric, and then in the other measure.
  std::pair<Cost, Cost> length(Metric metric) const {
    const auto count = static_cast<Cost>(pushes.size());
    return metric == Metric::kPushes ? std::pair(count, moves) : std::pair(moves, count);
  }

  std::vector<Push> pushes;
  Cost moves = 0;
};

// Whether pushes that win the relaxed room get past the snakes too.
bool can_be_played(const Room& room, const std::vector<Push>& pushes);

}  // namespace levelsmith::sokoban
