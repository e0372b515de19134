#pragma once

#include "gen/sokoban/large/blueprint.h"
#include "support/random.h"

namespace levelsmith::sokoban {

// Breaks up the halls that touch a room, in one manner: by pillars in rows, by short walls that stand free,
// or by stubs from its walls.
void furnish(Blueprint& blueprint, Rectangle room, Random& random);

// Walls up dead ends, and digs until there is so much `floor`, as far as the style allows.
void finish_walls(Blueprint& blueprint, int floor, Random& random);

}  // namespace levelsmith::sokoban
