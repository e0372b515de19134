#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/exit_code.h"
#include "cli/input/level_source.h"
#include "cli/options/legend_options.h"
#include "cli/options/options.h"
#include "cli/output/level_output.h"
#include "verify/verdict.h"

namespace levelsmith::cli {

// What verify, solve and optimize share: files in, one verdict a level out, on all threads and in order.
struct Batch {
  CommonOptions common;
  std::vector<std::string> files;
  std::vector<Range> positions;
  Question question;
  WriteLegendOptions legend;  // For a command that writes no levels.
  std::optional<LevelOutput> levels;
  const CLI::App* parser = nullptr;

  void add_options(CLI::App& command);
  // Lets -o write the files again, with the verdicts' solutions in them.
  void add_output(CLI::App& command);
  // Of the boards in JSON.
  std::optional<SokobanNotation> notation() const;

  // Throws InputError for an option that does not apply to the file's game.
  Question question_for(const Origin& origin) const;

  using Judge = std::function<Verdict(const Entry&, const Question&, Budget&)>;
  using Format = std::function<std::string(const Entry&, const Verdict&)>;
  ExitCode run(const Judge& judge, const Format& format);

 private:
  bool open_output();
};

ExitCode exit_code_of(const Verdict& verdict);

}  // namespace levelsmith::cli
