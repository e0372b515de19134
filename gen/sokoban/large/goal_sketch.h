#pragma once

#include <optional>

#include "gen/sokoban/large/blueprint.h"
#include "support/random.h"

namespace levelsmith::sokoban {

enum class GoalRoom {
  kVault,   // At the outer wall, with a door or two, and an apron of bare floor on which boxes are turned.
  kIsland,  // The same with a path all round the goals.
  kYard,    // Nothing but goals, with rooms on all sides. Filling it closes the ways between those.
};

// Digs a room with a block of goals in it, if one fits.
bool dig_goal_room(Blueprint& blueprint, GoalRoom kind, int goals, Random& random);

// Adds goals until there are so many: in short rows and blocks of up to `most_in_group`, which keep apart.
void spread_goals(Blueprint& blueprint, int goals, int most_in_group, double share_in_corners,
                  Random& random);

}  // namespace levelsmith::sokoban
