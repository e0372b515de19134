#pragma once

#include "sat/layout_formula.h"

namespace levelsmith::sokoban {

// A snake looks across a way that a box can open. A shield never leaves its line, so the line has a goal, and
// behind that goal the player can enter it. It does not bind where the template has drawn a snake.
void require_a_shield(sat::LayoutFormula& formula);

}  // namespace levelsmith::sokoban
