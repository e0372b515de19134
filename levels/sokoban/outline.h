#pragma once

#include "levels/level.h"

// The walls and blanks around a board, which other notations have more or less of.
namespace levelsmith::sokoban {

// Throws InputError if the board grows past the limit.
void add_outer_wall(Level& level);

// The same, unless the level is damaged, or its player is walled in already.
void close_outline(Level& level);

// With all that lies outside the room as wall. Throws UnfitLevel for an invalid board, or one with snakes.
Rows without_outer_wall(const Rows& board);

// Drops the blank rows above and below, the indent that all rows share, and the blanks that end a row.
void drop_margins(Level& level);

}  // namespace levelsmith::sokoban
