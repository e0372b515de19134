#pragma once

#include <optional>
#include <string>

#include "core/host.h"
#include "gen/game.h"
#include "levels/files/formats.h"
#include "levels/files/losses.h"
#include "support/system/file.h"

namespace levelsmith::core {

// Where a call writes its levels, and in which format.
struct Output {
  std::optional<std::string> path{};  // "-" is the host's standard output. Without one, nothing is written.
  std::string format_name{};          // Empty to go by the extension.
  bool trims = false;
  std::optional<CellLegend> legend{};
  std::optional<Layout> layout{};
  const ActionScheme* actions = nullptr;
  std::optional<int> boxoban_side{};

  // Throws InputError for an unknown name, or an extension that no format serves.
  const Format& format() const;
  // Nothing for the plain symbols, packed.
  std::optional<SokobanNotation> notation() const;
};

// With commas between them.
std::string format_names();

// An output that is open. The host must outlive it.
class LevelOutput {
 public:
  // Throws InputError now if the file cannot be written, or an option does not go with its format.
  LevelOutput(const Output& output, Host& host);

  // Throws UnfitLevel now if the format cannot hold `count` levels of the game, like the sample if there is
  // one.
  void try_out(const Game& game, const Variant& variant, const Level* sample, std::int64_t count) const;

  Collection collection_of(const Game& game, Notes header) const;
  void begin(const Game& game, Notes header);
  // The level as it is written.
  Level presented(Level level, const Rules& rules) const;
  void write(const Level& level);
  void commit();
  // For levels that came from the user.
  void warn_of_losses() const;

 private:
  void refuse_count(std::int64_t count) const;

  Host& host_;
  bool trims_;
  WriteOptions options_;
  const Format& format_;
  Losses losses_;
  Collection collection_;
  std::unique_ptr<OutputFile> file_;
  std::unique_ptr<LevelWriter> writer_;
  std::int64_t written_ = 0;
};

}  // namespace levelsmith::core
