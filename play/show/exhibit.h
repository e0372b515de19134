#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "levels/files/formats.h"
#include "levels/grade.h"

namespace levelsmith::play {

// A level as it is shown: checked, and with no stored solution that does not replay.
struct Exhibit {
  Exhibit(const Collection& collection, const Level& level);

  // Of the game, its rules and the board. Browsers and databases keep it, so it must never change.
  std::string key() const;

  std::string identity;  // What the key is a digest of.
  std::string title;
  Rows board;
  std::optional<std::string> defect;
  std::optional<Grade> grade;
  std::optional<std::string> difficulty;
  std::optional<std::string> author;
  std::optional<std::string> solution;  // The one with the fewest moves.
  std::int64_t solution_moves = 0;
};

}  // namespace levelsmith::play
