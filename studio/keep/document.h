#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "levels/files/level_reader.h"
#include "studio/keep/splicing.h"

namespace levelsmith::studio {

constexpr std::size_t kMostShelved = 5'000;

// The file that the studio was given, and how it is to be read.
struct Opening {
  std::string path{};  // Empty for none.
  std::string game{};
  std::optional<Variant> variant{};
  std::string encoding{};
  Expectation expected{};
  std::string draft_without_file = "levelsmith.draft";
};

// Nothing if there is no such file. Throws InputError.
std::optional<std::string> bytes_of(const std::string& path);

// What a file held when it was read, and how to write it again with nothing lost.
class Document {
 public:
  // Without bytes, a new suite. Throws InputError.
  Document(const Opening& opening, const std::optional<std::string>& bytes);

  const Game& game() const { return *game_; }
  const Variant& variant() const { return variant_; }
  const Notes& header() const { return header_; }
  const std::vector<Level>& levels() const { return levels_; }
  // Why it cannot be saved, if it cannot.
  const std::string& obstacle() const { return obstacle_; }

  // With these levels in place of its own. Throws InputError unless they read back as they are.
  std::string bytes_with(std::span<const Level> levels) const;

 private:
  void read(TextSource source, const Opening& opening);
  void choose_format(const std::string& text);
  void try_splicing(const std::string& text);
  std::optional<std::string> spliced(std::span<const Level> levels) const;
  // The first level that would come back changed.
  std::optional<std::size_t> find_misread(const std::string& bytes, std::span<const Level> levels,
                                          bool is_spliced) const;

  std::string path_;
  const Game* game_;
  Variant variant_;
  Notes header_;
  std::vector<Level> levels_;
  const Format* format_ = nullptr;  // In which all of it can be written anew.
  std::optional<Splicer> splicer_;
  bool has_carriage_returns_ = false;
  std::string obstacle_;
};

}  // namespace levelsmith::studio
