#pragma once

#include <functional>
#include <optional>
#include <set>
#include <vector>

#include "levels/rules.h"
#include "support/random.h"

namespace levelsmith {

// One stroke on a board: a piece that moves, or a wall or a snake that comes or goes. Canvas makes the same
// changes on bitboards, for annealing.
struct Change {
  Piece piece;
  std::optional<Cell> from;
  std::optional<Cell> to;
};

Board changed(Board board, const Change& change);

// The empty floor inside the outline.
std::vector<Cell> bare_floor(const Rules& rules, const Board& board);

// All changes that touch no locked cell and leave the outline closed. A piece goes at most two steps, the
// nearest first, and no box and goal are put together.
std::vector<Change> changes_of(const Rules& rules, const Board& board, const std::set<Cell>& locks);

// Adds or removes the wall on one of `cells` that has floor beside it.
std::optional<Change> random_wall_change(const Board& board, std::vector<Cell> cells, Random& random);

// Takes one of the `movable` pieces a step or anywhere, to a cell that `may_hold` it and has none of `taken`.
std::optional<Change> random_move(const Board& board, const std::vector<std::pair<Piece, Cell>>& movable,
                                  PieceSet taken, const std::function<bool(Piece, Cell)>& may_hold,
                                  Random& random);

// With walls in place of the unlocked floor that the player is cut off from.
Board without_pockets(const Rules& rules, const Variant& variant, Board board, const std::set<Cell>& locks);

}  // namespace levelsmith
