#pragma once

#include <memory>
#include <span>

#include "core/options/options.h"
#include "core/outcome.h"

namespace levelsmith::cli {

using core::Host;
using core::Outcome;

// Takes options for one of the core's requests, and prints the result as text or as JSON Lines.
class Command {
 public:
  virtual ~Command() = default;

  virtual std::string_view summary() const = 0;
  // A command line each.
  virtual std::vector<std::string_view> examples() const = 0;
  // They fill in this command, which must outlive them.
  virtual core::Options options() = 0;
  // Throws InputError.
  virtual Outcome run(Host& host) = 0;
};

using CommandPtr = std::unique_ptr<Command>;

// With `has_records`, each line of --json also has the level as jsonl would.
CommandPtr generate_command(bool has_records = false);
CommandPtr place_command();
CommandPtr verify_command();
CommandPtr solve_command();
CommandPtr optimize_command();
CommandPtr score_command();
CommandPtr compare_command();
CommandPtr list_command();
CommandPtr convert_command();
CommandPtr merge_command();
CommandPtr play_command();
CommandPtr studio_command();
CommandPtr fit_command();

inline core::Options with_json(core::Options options, bool& json) {
  options.add_flag("json", "Print JSON Lines, one object a result", json);
  return options;
}

// Levels go to standard output unless a file is named, or --json needs it.
inline void settle_output(std::optional<std::string>& path, bool json) {
  if (path.value_or("-") == "-") path = json ? std::nullopt : std::optional<std::string>("-");
}

inline void print(Host& host, std::string_view text) {
  const std::unique_ptr<OutputFile> output = host.standard_output();
  output->write(text);
  output->commit();
}

}  // namespace levelsmith::cli
