#pragma once

#include <optional>

#include "gen/sokoban/large/goal_sketch.h"
#include "support/random.h"

namespace levelsmith::sokoban {

// What a sketch should hold.
struct BuildingSpec {
  int floor = 0;        // About so many cells,
  int least_floor = 0;  // and no fewer than these.
  int goals = 0;
  std::optional<GoalRoom> goal_room;
  double share_in_corners = 0;  // Of the groups of goals, if there is no such room.
};

// Decides the undecided cells: furnished rooms, each joined to an earlier one by a door or a corridor, and
// then more of those to make loops. It adds the goals too.
Board sketch_building(const Board& drawn, const RoomStyle& style, const BuildingSpec& spec, Random& random);

}  // namespace levelsmith::sokoban
