#pragma once

#include <string>

#include "levels/rules.h"
#include "search/budget.h"

namespace levelsmith::sokoban {

// A letter for each straight run of pushes: n takes a new box, b comes back to an earlier one, t turns the
// same box and r reverses it. The letter is a capital if the run ends on a goal.
std::string idea_of(const Rows& level, const Replay& solution);

// Whether the `optimal` solution does more than take each box in turn by its shortest way: it comes back to a
// box, reverses one, takes one off a goal, or makes a detour for another's sake.
bool has_a_twist(const Rows& level, const Replay& optimal, Budget& budget);

}  // namespace levelsmith::sokoban
