#pragma once

#include <CLI/CLI.hpp>
#include <functional>

#include "cli/exit_code.h"
#include "cli/output/terminal.h"

namespace levelsmith::cli {

struct Command {
  CLI::App* parser;
  std::function<ExitCode()> run;
};

// Each adds its command and options to the program's parser.
Command add_generate(CLI::App& program, Terminal& terminal);
Command add_place(CLI::App& program, Terminal& terminal);
Command add_verify(CLI::App& program, Terminal& terminal);
Command add_solve(CLI::App& program, Terminal& terminal);
Command add_optimize(CLI::App& program, Terminal& terminal);
Command add_score(CLI::App& program, Terminal& terminal);
Command add_convert(CLI::App& program, Terminal& terminal);
Command add_compare(CLI::App& program);
Command add_list(CLI::App& program);
Command add_merge(CLI::App& program);
Command add_play(CLI::App& program);
Command add_studio(CLI::App& program);
Command add_fit(CLI::App& program);
Command add_describe(CLI::App& program);

}  // namespace levelsmith::cli
