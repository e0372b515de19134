#pragma once

#include "verify/grading/difficulty.h"
#include "verify/tiles/puzzle.h"

namespace levelsmith::tiles {

// The score of a board of this size that is `moves` from solved.
Difficulty difficulty_of(const Puzzle& puzzle, double moves);

// A guess at the fewest moves, without search.
double likely_moves(const Puzzle& puzzle);

}  // namespace levelsmith::tiles
