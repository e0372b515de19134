#pragma once

#include "verify/sokoban/deadlocks/deadlock_searchers.h"

namespace levelsmith::sokoban {

constexpr Properties kSweepNeeds = kTwoWayNeeds;

// Whether the level is a small, crowded room.
bool suits_sweep(const Room& room);

// kExhausted proves that there is no solution.
std::unique_ptr<Searcher> make_two_way_sweep(const Room& room, Budget& budget, search::Effort& effort);

}  // namespace levelsmith::sokoban
