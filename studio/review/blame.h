#pragma once

#include "studio/workshop.h"

namespace levelsmith::studio {

// Those that a message names, as describe() does.
std::set<Cell> cells_named_in(std::string_view message);

// Where to look, on a board that is invalid or unsolvable.
std::set<Cell> cells_to_blame(const Workshop& workshop, const Rows& rows, const Verdict& verdict,
                              Budget& budget);

}  // namespace levelsmith::studio
