#pragma once

#include <cstdint>

#include "levels/level.h"
#include "search/budget.h"

namespace levelsmith::sokoban {

// Whether a search of fixed size proves that the level takes exactly so many pushes. Adds to `effort`.
bool takes_exactly(const Rows& level, int pushes, Budget& budget, std::int64_t& effort);

}  // namespace levelsmith::sokoban
