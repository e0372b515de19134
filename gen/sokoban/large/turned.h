#pragma once

#include "levels/board.h"

namespace levelsmith::sokoban {

// Clockwise.
constexpr Direction turned(Direction way) {
  return static_cast<Direction>((way + 1) % 4);
}

}  // namespace levelsmith::sokoban
