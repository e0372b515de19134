#pragma once

#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {

// Whether the level is a small, crowded room without snakes.
bool suits_sweep(const Room& room);

// kExhausted proves that there is no solution.
std::unique_ptr<Searcher> make_two_way_sweep(const Room& room, Budget& budget, search::Effort& effort);

}  // namespace levelsmith::sokoban
