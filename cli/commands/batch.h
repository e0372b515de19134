#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/exit_code.h"
#include "cli/input/level_source.h"
#include "cli/options/legend_options.h"
#include "cli/options/options.h"

namespace levelsmith::cli {

// What verify and solve share: files in, one verdict a level out, on all threads and in order.
struct Batch {
  CommonOptions common;
  std::vector<std::string> files;
  std::vector<Range> positions;
  Question question;
  WriteLegendOptions legend;  // For the boards in JSON.
  const CLI::App* parser = nullptr;

  void add_options(CLI::App& command);

  // Throws InputError for an option that does not apply to the file's game.
  Question question_for(const Origin& origin) const;

  using Judge = std::function<Verdict(const Entry&, const Question&, Budget&)>;
  using Format = std::function<std::string(const Entry&, const Verdict&)>;
  ExitCode run(const Judge& judge, const Format& format) const;
};

ExitCode exit_code_of(const Verdict& verdict);

// "FILE: level 3 (TITLE): verdict", with a line for each remark and problem.
std::string describe_entry(const Entry& entry, const Verdict& verdict);

}  // namespace levelsmith::cli
