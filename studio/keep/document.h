#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "gen/game.h"
#include "levels/files/formats.h"
#include "levels/files/level_reader.h"

namespace levelsmith::studio {

constexpr std::size_t kMostShelved = 5'000;

// The file that the studio was given, and how it is to be read.
struct Opening {
  std::string path{};  // Empty for none.
  std::string game{};
  std::optional<Variant> variant{};
  std::string encoding{};
  Expectation expected{};
};

// Nothing if there is no such file. Throws InputError.
std::optional<std::string> bytes_of(const std::string& path);

// What a file held when it was read.
struct Document {
  // Without bytes, a new suite. Throws InputError.
  Document(const Opening& opening, const std::optional<std::string>& bytes);

  const Game* game = nullptr;
  Variant variant;
  Notes header;
  std::vector<Level> levels;
  const Format* format = nullptr;  // That it is saved in; none if that would lose something,
  std::string obstacle;            // which this names.
};

struct Written {
  std::string bytes;
  std::string warning;  // Of what the format has no place for.
};

// Throws InputError, naming a level that the format cannot hold.
Written write_in(const Format& format, const Game& game, const Notes& header, std::span<const Level> levels);

}  // namespace levelsmith::studio
