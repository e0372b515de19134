#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>

#include "gen/game.h"
#include "levels/files/formats.h"

namespace levelsmith::studio {

struct Written {
  std::string bytes;
  std::string warning;  // Of what the format has no place for.
};

// Throws InputError, naming a level that the format cannot hold.
Written write_in(const Format& format, const Game& game, const Notes& header, std::span<const Level> levels);

// A reader passes over what it does not know, such as the other fields of a record or the rules of a
// PuzzleScript game. That shows as words which writing the levels again does not bring back.
class KeptWords {
 public:
  KeptWords(std::string_view written, const Rules& rules);

  std::optional<std::string> lost_from(std::string_view line) const;

 private:
  const Rules& rules_;
  std::set<std::string> words_;
};

}  // namespace levelsmith::studio
