#pragma once

#include "gen/design/unit_context.h"
#include "gen/maze/designer.h"

namespace levelsmith::maze {

// One unit of work: propose a room, climb to the unit's band, then verify, tighten and grade.
void make_mazes(const UnitContext& unit, MazeDesigner& designer);

}  // namespace levelsmith::maze
