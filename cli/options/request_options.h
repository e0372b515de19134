#pragma once

#include <CLI/CLI.hpp>
#include <optional>
#include <string>
#include <vector>

#include "cli/options/options.h"

namespace levelsmith::cli {

// The options of generate that shape its levels.
class RequestOptions {
 public:
  void add_options(CLI::App& command);

  // Reads the files that the options name, and returns the game. Throws InputError.
  const Game& complete(const CLI::App& command, const CommonOptions& common, const std::string& output);

  Request request;
  std::optional<std::uint64_t> seed;
  std::string template_path;

 private:
  void add_level_options(CLI::App& command);
  void add_bounds(CLI::App& command);
  void check_bounds(const CLI::App& command, const Game& game);
  void check_search(const CLI::App& command, const Game& game);
  void add_run_options(CLI::App& command);
  void read_exclusions(const Game& game, CommonOptions common);

  std::vector<std::string> exclude_paths_;
};

}  // namespace levelsmith::cli
