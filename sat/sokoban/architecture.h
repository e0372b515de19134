#pragma once

#include "sat/layout_formula.h"
#include "sat/room_style.h"

namespace levelsmith::sokoban {

// What makes a large level a building and not one cave: doors, and pillars for the player to walk round, in
// proportion to the space that is undecided. Goals that are together have to be filled in some order.
void add_architecture(sat::LayoutFormula& formula, const RoomStyle& style);

}  // namespace levelsmith::sokoban
