#pragma once

#include "levels/board.h"

namespace levelsmith {

// A valid board of a walking game without the walls that touch no floor, not even at a corner, as published
// levels are drawn.
Rows without_buried_walls(const Rows& rows, Legend legend);

}  // namespace levelsmith
