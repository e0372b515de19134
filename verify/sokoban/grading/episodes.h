#pragma once

#include <vector>

#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// A part of a solution as a level of its own. The boxes that it moves have to end where it leaves them, and
// the others are walls.
struct Episode {
  Room room;
  std::vector<Push> solution;
};

// Cuts a solution into episodes, each as long as it can be with so many boxes.
std::vector<Episode> episodes_of(const Room& room, const std::vector<Push>& solution, int most_boxes);

}  // namespace levelsmith::sokoban
