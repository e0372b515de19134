#pragma once

#include <optional>
#include <vector>

#include "verify/sokoban/optimize/solution.h"

namespace levelsmith::sokoban {

// What the searches of one level tell each other between their turns.
struct Blackboard {
  // These boxes are lost, with the player here, whatever the others do.
  struct Deadlock {
    PlayMode mode;
    std::vector<Square> boxes;
    Square player;
  };

  // Keeps the solution if it is the best so far.
  void offer(const Solution& solution) {
    if (best && !(solution.length(metric) < best->length(metric))) return;
    best = solution;
    ++improvements;
  }

  Metric metric = Metric::kPushes;
  std::optional<Solution> best;
  int improvements = 0;
  Cost lower_bound = 0;
  std::vector<Deadlock> deadlocks;
  std::optional<Refutation> culprits;  // A few boxes or goals that make the level unsolvable.
};

}  // namespace levelsmith::sokoban
