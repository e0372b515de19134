#pragma once

#include "cli/output/level_output.h"
#include "gen/request.h"
#include "verify/verdict.h"

namespace levelsmith::cli {

// What generate prints with --json.
class GeneratedJson {
 public:
  GeneratedJson(const Game& game, const Request& request, const LevelOutput& levels, Terminal& terminal);

  void print(const Level& level, const Verdict& verdict);
  void flush() { results_.flush(); }

 private:
  const Request& request_;
  const LevelOutput& levels_;
  Collection suite_;
  bool is_embedded_;
  OutputFile results_;
};

}  // namespace levelsmith::cli
