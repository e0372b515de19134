#pragma once

#include "verify/sokoban/deadlocks/deadlock_searchers.h"

namespace levelsmith::sokoban {

// What a greedy search holds against a position, besides two for each push of the matching.
struct GreedyWeights {
  int euler = 0;
  int off_end = 0;        // For each box that is on no end,
  bool in_order = false;  // or on none whose turn has come.
  int stray = 0;          // For each box that is off the guide. With this, the search restarts now and then.
  bool stages_by_count =
      false;  // Novelty starts afresh for each count of boxes off the ends, not each distance.
};

constexpr Properties kGreedyNeeds = kDeadlockLearningNeeds;

// Whether the level is small enough for the tables of deadlock patterns, novelty and matching.
bool suits_patterns(const Room& room);

// For a level that suits patterns. kExhausted proves that there is no solution.
std::unique_ptr<Searcher> make_two_way_greedy(const Room& room, GreedyWeights weights, std::uint64_t seed,
                                              Budget& budget, search::Effort& effort);

}  // namespace levelsmith::sokoban
