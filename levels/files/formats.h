#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "levels/data/actions.h"
#include "levels/level.h"
#include "levels/notation/sokoban_notation.h"
#include "levels/rules.h"
#include "support/error.h"
#include "support/system/file.h"

namespace levelsmith {

// How the user wants levels written, where a format leaves a choice.
struct WriteOptions {
  std::optional<int> boxoban_side;
  std::optional<SokobanNotation> notation{};  // In place of the plain symbols.
  const ActionScheme* actions = nullptr;      // In place of the game's usual one.
};

// What the levels of one output share.
struct Collection {
  const Rules* rules = nullptr;
  Notes header;
  std::string optimum;  // The measure that a suite of this game minimises.
  WriteOptions options{};
};

// A level that a format cannot hold. The message lacks where it came from.
class UnfitLevel : public InputError {
 public:
  using InputError::InputError;
};

// The collection and the file must outlive it.
class LevelWriter {
 public:
  virtual ~LevelWriter() = default;

  // Throws UnfitLevel.
  virtual void write(const Level& level) = 0;
  virtual void finish() {}
  // Why other programs may not take what was written, if there is a reason.
  virtual std::string warning() const { return ""; }
};

// A way to write levels.
struct Format {
  // What it has a place for, besides boards.
  enum Keeps : std::uint8_t { kTitles = 1, kAuthors = 2, kNotes = 4, kMoves = 8, kFileNotes = 16, kAll = 31 };

  std::string_view name;
  std::string_view extension;
  unsigned keeps;
  std::unique_ptr<LevelWriter> (*open)(const Collection&, OutputFile&);
  std::int64_t most_levels = std::numeric_limits<std::int64_t>::max();
  bool takes_legend = false;
};

// A title, an author, or just a note.
Format::Keeps part_of(const Note& note);

// Whether a file of this name plainly holds something that no format here writes.
bool has_foreign_extension(std::string_view path);

// Those that other programs read. The first is the default.
std::span<const Format> formats();

}  // namespace levelsmith
