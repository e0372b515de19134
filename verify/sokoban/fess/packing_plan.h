#pragma once

#include <cstdint>
#include <vector>

#include "verify/sokoban/fess/macro_moves.h"

namespace levelsmith::sokoban {

// One step of filling the goals: with `base` in place, bring boxes to `targets` in any order.
struct Phase {
  std::vector<Square> base;
  std::vector<Square> targets;
};

// An order in which to fill the goals, found backwards: from the full goals, take away each box that can be
// pulled to where some box starts. Where none can, search for pulls that free one; played forwards, those
// park a box before it goes home. The plan ignores the boxes that have yet to be packed, so it is advice and
// no more.
std::vector<Phase> plan_packing(const Room& room, MacroMoveFinder& finder, Budget& budget);

}  // namespace levelsmith::sokoban
