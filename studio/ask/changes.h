#pragma once

#include <optional>
#include <vector>

#include "studio/workshop.h"

namespace levelsmith::studio {

// One stroke of a designer: a piece that moves, or a wall or a snake that comes or goes.
struct Change {
  Piece piece;
  std::optional<Cell> from;
  std::optional<Cell> to;
};

// All that touch no locked cell and leave the outline closed. A piece goes at most two steps, the nearest
// first, and no box and goal are put together.
std::vector<Change> changes_of(const Workshop& workshop, const Board& board, const std::set<Cell>& locks);

Board changed(Board board, const Change& change);

// With walls in place of the unlocked floor that the player is cut off from.
Board without_pockets(const Workshop& workshop, Board board, const std::set<Cell>& locks);

}  // namespace levelsmith::studio
