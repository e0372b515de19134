#pragma once

#include <optional>
#include <vector>

#include "levels/board.h"

namespace levelsmith {

// A snake's line of sight, for both games: along its row, as far as the next wall, box, key or exit.
constexpr PieceSet kBlocksSight = kFixed | set_of(Piece::kBox, Piece::kKey, Piece::kExit);

// The cells that `snake` sees in one direction, nearest first, when only `blockers` stop its sight.
std::vector<Cell> line_of_sight(const Board& board, Cell snake, Direction direction, PieceSet blockers);

// A snake that sees `cell`, if there is one.
std::optional<Cell> watcher(const Board& board, Cell cell, PieceSet blockers = kBlocksSight);

Board with_snakes_as_walls(Board board);

}  // namespace levelsmith
