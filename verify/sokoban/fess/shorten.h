#pragma once

#include <vector>

#include "verify/sokoban/moves/macro_moves.h"

namespace levelsmith::sokoban {

// The pushes of a solution, once needless stops are cut out: wherever a box is moved twice, it is tried in
// one macro move at either time, and the other boxes take the shortest routes that are then open.
std::vector<Push> shorten(const Room& room, std::vector<MacroMove> macros, Budget& budget);

}  // namespace levelsmith::sokoban
