#pragma once

#include "verify/sokoban/deadlocks/deadlock_searchers.h"

namespace levelsmith::sokoban {

constexpr Properties kWaveNeeds = kTwoWayNeeds;

// Whether the floor is so small that listing its positions may succeed.
bool suits_waves(const Room& room);

// For the fewest moves. Its lower bound counts moves, and kExhausted proves that there is no solution.
std::unique_ptr<Searcher> make_wave_searcher(const Room& room, Budget& budget, search::Effort& effort);

}  // namespace levelsmith::sokoban
