#pragma once

#include "levels/notation/notation.h"

namespace levelsmith {

// Adds the ways in which people write boards of numbers beyond the game's own: in brackets, packed, with
// another sign for the blank, and for tiles under a size line or all in one line. Some are too likely to be
// something else, unless the game `is_named`.
void add_number_notations(const Rules& game, bool is_named, std::vector<NotationPtr>& all);

}  // namespace levelsmith
