#pragma once

#include "verify/sokoban/deadlocks/deadlock_searchers.h"

namespace levelsmith::sokoban {

// The weights in a position's rank, of which the least goes first. A push of the matching bound weighs 2.
struct GreedyWeights {
  int euler = 0;          // For the free floor's Euler number.
  int off_end = 0;        // For each box that is on no end,
  bool in_order = false;  // or, with this, on none whose packing layer is due.
  int stray = 0;          // For each box that is off the guide. With this, the search restarts now and then.
  // Novelty starts afresh for each count of boxes off the ends, not each distance.
  bool stages_by_count = false;
};

constexpr Properties kGreedyNeeds = kTwoWayNeeds;

// Whether the level is small enough for the tables of deadlock patterns, novelty and matching.
bool suits_patterns(const Room& room);

// For a level that suits patterns. kExhausted proves that there is no solution.
std::unique_ptr<Searcher> make_two_way_greedy(const Room& room, GreedyWeights weights, std::uint64_t seed,
                                              Budget& budget, search::Effort& effort);

}  // namespace levelsmith::sokoban
