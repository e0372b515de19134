#pragma once

#include <vector>

#include "sat/layout_formula.h"
#include "sat/room_style.h"

namespace levelsmith::sat {

// What makes a good room, in any walking game. What is drawn is not judged: each rule binds only the cells
// that are undecided.

// All of the rules below in the given style, enough floor and all of it connected, and no snake that sees
// nothing.
void add_room_constraints(LayoutFormula& formula, const RoomStyle& style, const std::vector<Piece>& purposes);

// No floor or piece touches the outside, the exit aside.
void require_closed_outline(LayoutFormula& formula);

// No hall of these sizes without a wall in it, or with `spares_goals` a goal.
void forbid_halls(LayoutFormula& formula, const std::vector<RoomStyle::Hall>& halls,
                  bool spares_goals = false);

// A cell with one way in holds one of `purposes`, or leads to the exit.
void forbid_dead_ends(LayoutFormula& formula, const std::vector<Piece>& purposes);

}  // namespace levelsmith::sat
