#pragma once

#include <string_view>

#include "verify/engine.h"

namespace levelsmith::maze {

// The difficulty from a search of fixed size; an estimate if that does not prove the optimum.
Difficulty grade_maze(const Rows& rows, const Variant& variant, Budget& budget);

// A cheap guess at that, given a cheapest solution: it looks only at the traps beside that solution.
Difficulty guess_difficulty(const Rows& rows, const Variant& variant, std::string_view solution,
                            Budget& budget);

}  // namespace levelsmith::maze
