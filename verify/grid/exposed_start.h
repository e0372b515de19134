#pragma once

#include <optional>

#include "levels/snakes.h"
#include "levels/walk.h"
#include "verify/engine.h"

namespace levelsmith {

// In both walking games, a level is lost if a snake sees the player before the first move.
inline std::optional<Refutation> find_exposed_start(const Board& board, Cell player) {
  const std::optional<Cell> snake = watcher(board, player);
  if (!snake) return std::nullopt;
  return Refutation{"at the start " + exposure(board, player), {*snake, player}};
}

}  // namespace levelsmith
