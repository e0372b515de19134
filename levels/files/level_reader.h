#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "levels/files/text_source.h"
#include "levels/level.h"
#include "levels/notation/notation.h"
#include "levels/rules.h"

namespace levelsmith {

// Streams the levels of a file. Throws InputError for one that cannot be read, holds no level or is past a
// limit.
class LevelReader {
 public:
  virtual ~LevelReader() = default;

  virtual const Rules& rules() const = 0;
  // The notes on the file as a whole.
  virtual const Notes& header() const = 0;
  virtual std::optional<Level> next() = 0;
};

// The file's content decides its format, and which of `games` it holds.
std::unique_ptr<LevelReader> open_levels(TextSource source, std::span<const Rules* const> games,
                                         const Expectation& expected = {});

// For the readers.

// A defect if a `Game:` or `Variant:` note names another of `games`, or a relative of Sokoban that looks the
// same. It may also just name the program that the level came from.
std::optional<Defect> find_foreign_mark(const Notes& notes, const Rules& rules,
                                        std::span<const Rules* const> games);

// Throws InputError, without the place, if the board grows past the limit.
void add_row(Level& level, std::string row, std::int64_t line, const RowSyntax& syntax);

// Keeps the position of a level that has no board to show.
Level unreadable_level(std::string cause, std::int64_t line);

}  // namespace levelsmith
