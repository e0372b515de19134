#pragma once

#include <map>

#include "studio/keep/writing.h"

namespace levelsmith::studio {

// A text collection, cut where its levels begin, so that those which are not edited keep their very lines.
// The cuts are guesses, so what it gives has to be read back.
class Splicer {
 public:
  // The levels are all that were read from the text.
  Splicer(std::string_view text, const Game& game, std::span<const Level> levels);

  // A level is written anew unless it has its lines and its title as it was read. Throws InputError.
  std::string text_of(std::span<const Level> levels, const Format& format) const;
  bool keeps(const Level& level) const;

 private:
  struct Piece {
    std::string title;
    std::string text;
  };

  const Game* game_;
  std::string opening_;
  std::map<std::int64_t, Piece> pieces_;  // By the line of the first row.
};

}  // namespace levelsmith::studio
