#pragma once

#include <vector>

#include "search/budget.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// The same pushes, reordered so that the player stays with one box for as long as it can. A search
// interleaves independent boxes at random, which walks far and reads badly.
std::vector<Push> regroup(const Room& room, std::vector<Push> pushes, Budget& budget);

// How often the pushes turn to another box, the first included.
int count_box_changes(const FloorPlan& plan, const std::vector<Push>& pushes);

}  // namespace levelsmith::sokoban
