#pragma once

#include "levels/rules.h"

namespace levelsmith {

// Whether someone would have meant a board as a level of a game.
enum class Plausibility {
  kNone,
  kFaulty,  // Recognisably of the game, but invalid, or hopeless at a glance.
  kSound,
};

// For a board in plain symbols. With `is_map`, "?" is an undecided cell.
Plausibility plausibility_of(const Level& level, const Rules& rules, bool is_map);

}  // namespace levelsmith
