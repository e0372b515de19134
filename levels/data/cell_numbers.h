#pragma once

#include "levels/notation/sokoban_notation.h"
#include "levels/number_grid.h"

namespace levelsmith {

// A board of any game as numbers. Sokoban has gym-sokoban's, unless `notation` has others, with 7 for a
// snake; a maze has the same, with 2 for its exit and 3 for a key. Throws UnfitLevel.
NumberGrid numbers_of(const Rules& rules, const Variant& variant, const Rows& rows,
                      const std::optional<SokobanNotation>& notation = std::nullopt);

// What a smaller board is filled up with: wall, or in a game of numbers -1.
int padding_of(const Rules& rules, const std::optional<SokobanNotation>& notation);

}  // namespace levelsmith
