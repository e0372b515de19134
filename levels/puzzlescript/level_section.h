#pragma once

#include "levels/level.h"
#include "levels/puzzlescript/source.h"

namespace levelsmith::puzzlescript {

// A message is a note of the level that follows it, or after the last board, of that one.
constexpr std::string_view kMessageKey = "Message";
constexpr std::string_view kLastMessageKey = "Message after";

// Streams the boards under LEVELS, as they are written. Comments of the form (Key: value) that touch a board
// are its notes and solutions; any other comment is prose.
class LevelSection {
 public:
  // The source must outlive it.
  explicit LevelSection(Source& source);

  // The notes of a suite, which stand before its first level.
  const Notes& header() const { return header_; }
  std::optional<Level> next();

 private:
  void read_to_board();
  void add_comments(const CodeLine& line, bool touches_board, Level& level);

  Source& source_;
  Notes header_;
  std::optional<CodeLine> line_;
  Level coming_;
  std::int64_t levels_read_ = 0;
};

}  // namespace levelsmith::puzzlescript
