#pragma once

#include <string>
#include <vector>

#include "levels/notation/notation.h"

namespace levelsmith {

// The first boards of a file, as one notation in one container would have them.
struct Interpretation {
  NotationPtr notation;
  int container = 0;  // Its place in containers(); 0 is plain text.
  std::vector<Level> boards{};
};

struct Choice {
  NotationPtr notation;
  int container = 0;
  std::string remark{};                       // What the user should be told, if anything.
  std::optional<std::int64_t> suspect_gap{};  // An empty line that seems to cut one board in two.
  bool is_blind = false;  // The sample had no board to go by, so the first one has to be valid.
};

struct Circumstances {
  bool is_game_named = false;
  bool is_legend_named = false;
  bool is_map = false;
  const Rules* likely_game = nullptr;  // One that an option or the text hints at.
  std::size_t letters = 0;             // In the part of the file that the boards were taken from.
};

Circumstances circumstances_for(bool is_game_named, const Expectation& expected);

// Picks the interpretation that makes plausible levels. Throws InputError, without the place, if two do, or
// none does; the message says what the file might be. At least one must have a board.
Choice choose_interpretation(const std::vector<Interpretation>& all, const Circumstances& circumstances);

}  // namespace levelsmith
