#pragma once

#include "gen/design/unit_context.h"
#include "gen/sokoban/large/designer.h"

namespace levelsmith::sokoban {

// The pipeline of a large level: propose, search, grade, shorten, keep. The start comes with a solution, and
// costs less to grade than to shorten and prove, so the grade is checked first.
void make_large_levels(const UnitContext& unit, LargeDesigner& designer);

}  // namespace levelsmith::sokoban
