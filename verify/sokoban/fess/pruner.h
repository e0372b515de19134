#pragma once

#include <memory>
#include <span>
#include <vector>

#include "verify/sokoban/moves/macro_moves.h"

namespace levelsmith::sokoban {

// The bitboard deadlock tests and corral pruning, for a search that keeps its positions as lists.
class Pruner {
 public:
  virtual ~Pruner() = default;

  virtual void set(std::span<const Square> boxes) = 0;
  // Whether the position is proved lost after the macro move.
  virtual bool loses(const MacroMove& macro) = 0;
  // The boxes that are worth moving.
  virtual void find_movable(Square player, std::vector<Square>& boxes) = 0;
};

std::unique_ptr<Pruner> make_pruner(const Room& room, Budget& budget);

}  // namespace levelsmith::sokoban
