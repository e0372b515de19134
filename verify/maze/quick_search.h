#pragma once

#include <cstdint>

#include "verify/maze/labyrinth.h"

namespace levelsmith::maze {

// Looks for any solution, in at most `expansions` positions, and records one or that there is none.
void search_any(const Labyrinth& maze, std::int64_t expansions, Budget& budget, Finding& finding);

}  // namespace levelsmith::maze
