#pragma once

#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {

// Both plan in turns, and then run the feature-space search. They have its needs, and kExhausted proves
// nothing.

// Keeps to the usual plan.
std::unique_ptr<Searcher> make_steady_planner(const Room& room, Budget& budget, search::Effort& effort);
// Tries one plan after another.
std::unique_ptr<Searcher> make_restless_planner(const Room& room, Budget& budget, search::Effort& effort);

}  // namespace levelsmith::sokoban
