#pragma once

#include <vector>

#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// The turns and mirrorings that leave a room's floor, boxes, goals, snakes and the player's region as they
// are, each as the image of every square. The first changes nothing.
std::vector<std::vector<Square>> symmetries_of(const Room& room);

}  // namespace levelsmith::sokoban
