#pragma once

#include <CLI/CLI.hpp>
#include <functional>
#include <optional>
#include <string>

#include "cli/output/terminal.h"
#include "gen/game.h"
#include "levels/data/actions.h"
#include "levels/notation/notation.h"

namespace levelsmith::cli {

// An option whose value goes to `take`, which may throw InputError.
CLI::Option* add_value(CLI::App& command, const std::string& name, const std::string& placeholder,
                       const std::string& help, const std::function<void(const std::string&)>& take);

// --legend or --write-legend.
void add_legend(CLI::App& command, const std::string& name, const std::string& help,
                std::optional<CellLegend>& legend);

// --actions
void add_scheme(CLI::App& command, const std::string& help, const ActionScheme*& scheme,
                std::span<const ActionScheme> among = action_schemes());

// Options that several commands share, and what follows from them.
struct CommonOptions {
  Terminal* terminal = &process_terminal();
  std::string game;
  std::string encoding;
  Expectation expected;
  bool json = false;
  Variant variant;
  bool variant_given = false;
  bool pairs_goals = false;  // --goal paired
  std::optional<double> seconds;
  int jobs = 1;
  std::optional<std::int64_t> megabytes;

  void add_game_name(CLI::App& command);
  // --game, the options that change its rules, and those that say how files are written.
  enum class Pairing { kRefused, kOffered };
  void add_game(CLI::App& command, Pairing pairing = Pairing::kRefused);
  void add_json(CLI::App& command);
  void add_time_limit(CLI::App& command, const std::string& help);
  void add_jobs(CLI::App& command);
  // --jobs and --memory-limit.
  void add_resources(CLI::App& command);

  ReadOptions read_options() const;
  // The option for which `expected` describes Sokoban.
  std::string_view sokoban_option() const;
  // What the searches may hold: the memory limit, less what the process needs besides.
  std::size_t search_bytes() const;

  // The rules given on the command line, or else those that the file was made under.
  Variant variant_for(const Notes& header) const;
  // The header, made to say so.
  Notes header_with_variant(Notes header) const;
};

// --boxes and its like. `take` gets the option's name without dashes, and its value.
void add_piece_options(CLI::App& command, const std::string& placeholder,
                       const std::function<void(const std::string&, const std::string&)>& take);

// --level
void add_positions(CLI::App& command, std::vector<Range>& positions);

void add_model(CLI::App& command, Grading& grading);

void add_seed(CLI::App& command, std::optional<std::uint64_t>& seed);
std::uint64_t fresh_seed();

// Throws InputError if the command line has an option that belongs to other games only.
void refuse_foreign_options(const CLI::App& command, const Game& game);

// Throws InputError if writing `output` would destroy `input`.
void refuse_overwrite(const std::string& output, const std::string& input);

}  // namespace levelsmith::cli
