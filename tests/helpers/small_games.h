#pragma once

#include <string>

#include "support/random.h"

// Games in PuzzleScript, over one set of objects:
//   . Background   P Player   # Wall   * Crate   B Ball   O Target   G Gem   K Key   @ Crate and Target
// Target and Gem share a layer, Key has its own, and the solid ones share the third.
namespace levelsmith::testing {

// Boards have "/" between their rows, and "," between them.
std::string small_game(const std::string& rules, const std::string& boards, const std::string& wins = "",
                       const std::string& prelude = "");

// With one board. Some of its rules make no sense, and are refused.
std::string random_game(Random& random);

}  // namespace levelsmith::testing
