#pragma once

#include "verify/engine.h"

namespace levelsmith::maze {

// The difficulty of a maze, given a cheapest solution.
Difficulty difficulty_of(const Rows& rows, const Variant& variant, const Replay& solution, Budget& budget);

// The difficulty from a search of fixed size; an estimate if that does not prove the optimum.
Difficulty grade_maze(const Rows& rows, const Variant& variant, Budget& budget);

}  // namespace levelsmith::maze
