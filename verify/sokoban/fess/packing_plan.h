#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "verify/sokoban/moves/macro_moves.h"

namespace levelsmith::sokoban {

// One step of filling the goals: with `base` in place, bring boxes to `targets` in any order.
struct Phase {
  std::vector<Square> base;
  std::vector<Square> targets;
};

// The weights in a plan's rank, where parking one box weighs 1. The default would rather end soon than park.
struct PlanWeights {
  int box_left = 2;
  int box_on_goal = 0;
  int region = 0;
  // A box has a wide exit if it can get to this percentage of as many starts as there are boxes left.
  int wide_exit = 50;
  bool takes_narrow_exits = true;
};

// An order in which to fill the goals, found backwards: from the full goals, take away each box that can be
// pulled to where some box starts. Where none can, search for pulls that free one; played forwards, those
// park a box before it goes home. The plan ignores the boxes that have yet to be packed, so it is advice and
// no more.
class PackingPlanner {
 public:
  virtual ~PackingPlanner() = default;

  // Takes one step, and returns the plan once it is done.
  virtual std::optional<std::vector<Phase>> advance() = 0;
};

std::unique_ptr<PackingPlanner> make_packing_planner(const Room& room, PlanWeights weights, Budget& budget);

}  // namespace levelsmith::sokoban
