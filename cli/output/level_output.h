#pragma once

#include <CLI/CLI.hpp>
#include <optional>
#include <string>

#include "cli/options/legend_options.h"
#include "cli/output/terminal.h"
#include "gen/game.h"
#include "levels/files/formats.h"
#include "levels/files/losses.h"
#include "support/file.h"

namespace levelsmith::cli {

// Where a command writes its levels, and in which format.
class LevelOutput {
 public:
  explicit LevelOutput(Terminal& terminal = process_terminal()) : terminal_(terminal) {}

  void add_options(
      CLI::App& command,
      const std::string& purpose = "Write here, replacing the file atomically (default: standard output)");

  const std::string& path() const { return path_; }
  const WriteLegendOptions& legend() const { return legend_; }
  WriteOptions& options() { return options_; }
  const WriteOptions& options() const { return options_; }
  // Throws InputError for an unknown --format, or an extension that no format serves.
  const Format& format() const;

  // Fails now if the file cannot be written. With `json`, standard output is taken, and levels go only to a
  // file.
  void open(bool json);

  // Throws UnfitLevel now if the format cannot hold `count` levels of the game, like the sample if there is
  // one.
  void try_out(const Game& game, const Level* sample, std::int64_t count) const;

  // Writes a suite to `path` in place of what the options ask for.
  void divert(std::string path);
  void begin(const Game& game, Notes header);
  // The level as it is written.
  Level presented(Level level, const Rules& rules) const;
  void write(const Level& level);
  void commit();
  // For levels that came from the user.
  void warn_of_losses() const;

 private:
  void refuse_count(std::int64_t count) const;

  Terminal& terminal_;
  std::string path_ = "-";
  std::string format_name_;
  bool trims_ = false;
  WriteLegendOptions legend_;
  WriteOptions options_;
  const Format* format_ = nullptr;
  Collection collection_;
  std::optional<OutputFile> file_;
  std::unique_ptr<LevelWriter> writer_;
  std::optional<Losses> losses_;
  std::int64_t written_ = 0;
};

}  // namespace levelsmith::cli
