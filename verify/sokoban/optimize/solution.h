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

}  // namespace levelsmith::sokoban
