#pragma once

#include "studio/workshop.h"

namespace levelsmith::studio {

// Where to look, on a board that is invalid or unsolvable.
std::set<Cell> cells_to_blame(const Workshop& workshop, const Rows& rows, const Verdict& verdict,
                              Budget& budget);

}  // namespace levelsmith::studio
