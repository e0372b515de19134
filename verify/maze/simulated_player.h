#pragma once

#include <cstdint>
#include <string_view>

#include "verify/maze/tour_bound.h"

namespace levelsmith::maze {

struct Surprise {
  double value = 0;  // Minus the logarithm of the chance to win.
  std::int64_t positions = 0;
};

// The fallible player in a maze that `solution` wins. As in Sokoban, it sees only as far as the solver's
// bound. A choice looks like progress if it wins a key, or brings a rock nearer to shielding one. It is
// plainly lost if a key can no longer be shielded.
//
// Its chance is exact in a maze of up to `most_listed` positions, and else comes from a sample.
Surprise simulate_player(const Labyrinth& maze, const TourBound& bound, std::string_view solution,
                         Budget& budget, std::size_t most_listed = 2000);

// A cheap part of that surprise: how unlikely the player is to pass all the traps that lie one choice off the
// solution.
Surprise count_traps(const Labyrinth& maze, const TourBound& bound, std::string_view solution,
                     Budget& budget);

}  // namespace levelsmith::maze
