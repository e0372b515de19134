#pragma once

#include <span>
#include <vector>

#include "levels/notation/choice.h"

// Boards that a container such as JSON has already cut out: only their layout and legend are still open.
namespace levelsmith {

// The lines of a board that one string holds, with line breaks, bars or slashes between them.
Rows lines_in(std::string_view text);

// The plain levels that the lines of `cut` make: one, unless each line is a board. Throws InputError, without
// the place, for one that is past the limit.
std::vector<Level> translate_cut(Level cut, const Notation& notation);

// Whether most lines are rows in one of the notations.
bool looks_like_board(const Rows& lines, std::span<const NotationPtr> notations);

// Decides by the first boards, beside which so many `other_values` were passed over. Throws InputError,
// without the place, if that cannot be done.
Choice detect_notation_of(std::span<const Level> cuts, std::span<const Rules* const> games,
                          const Expectation& expected, std::size_t other_values = 0);

}  // namespace levelsmith
