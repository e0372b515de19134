#pragma once

#include <optional>
#include <set>
#include <string>

#include "core/host.h"
#include "gen/game.h"
#include "levels/notation/notation.h"
#include "support/system/machine.h"

namespace levelsmith::core {

// What every request has: how to read levels, by which rules, and what the work may use.
struct Settings {
  std::string game;  // Empty if a file is to show it.
  std::string encoding;
  Expectation expected;
  std::optional<Variant> variant;  // In place of the rules that a file was made under.
  std::string rules_path;          // The file that those came from, which the output may not replace.
  std::string output_path;
  bool pairs_goals = false;  // Every second board of tiles is a goal.

  std::optional<double> seconds;  // Each call has its own default.
  int jobs = usable_cores();
  std::optional<std::int64_t> megabytes;

  // The options that were given by name. One that would do nothing is refused, even at its default value.
  std::set<std::string, std::less<>> named;

  const Game& game_or_default() const;
  ReadOptions read_options(Host& host) const;
  // The option for which `expected` describes Sokoban.
  std::string_view sokoban_option() const;
  Variant variant_for(const Notes& header) const;
  // The header, made to name that variant.
  Notes header_with_variant(Notes header) const;
  // What the searches may hold: the memory limit, less what the process needs besides.
  std::size_t search_bytes() const;
  // How many tasks may wait for their turn to be reported.
  std::size_t window() const { return static_cast<std::size_t>(jobs) * 128; }

  // Throws InputError for a named option that belongs to other games only.
  void refuse_foreign_options(const Game& wanted) const;
};

// These throw InputError.
void refuse_foreign_metric(std::string_view option, std::optional<Metric> metric, const Game& game);
void refuse_overwrite(const std::string& output, const std::string& input);

std::uint64_t fresh_seed();

}  // namespace levelsmith::core
