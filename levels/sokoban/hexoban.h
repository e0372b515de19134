#pragma once

#include <string_view>

#include "levels/level.h"

// Hexoban uses Sokoban's symbols on cells with six neighbours. Only its staggered rows give it away.
namespace levelsmith::sokoban {

constexpr std::string_view kStaggeredRows =
    "the rows are staggered, as in Hexoban, which Levelsmith does not play";

// Whether all symbols stand on squares of one colour, were the lines a chessboard.
bool is_staggered(const Rows& lines);

}  // namespace levelsmith::sokoban
