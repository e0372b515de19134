#include "cli/program.h"

#include <csignal>
#include <sstream>

#include "cli/commands/command.h"
#include "cli/output/terminal.h"
#include "support/error.h"
#include "support/file.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kOverview = R"(Examples:
  levelsmith generate --count 50 --seed 7 -o suite.sok
  levelsmith verify suite.sok
  levelsmith generate --help

Exit codes: 0 yes; 1 no, proved; 2 unusable command or file; 3 undecided within the limits.)";

ExitCode parse_and_run(int argc, const char* const* argv) {
  CLI::App program("Levelsmith makes graded puzzle levels, and proves levels solvable or not.", "levelsmith");
  program.set_version_flag("--version", "levelsmith " LEVELSMITH_VERSION);
  program.require_subcommand(0, 1);
  Terminal& terminal = process_terminal();
  const std::vector commands{add_generate(program, terminal),
                             add_place(program, terminal),
                             add_verify(program, terminal),
                             add_solve(program, terminal),
                             add_optimize(program, terminal),
                             add_score(program, terminal),
                             add_compare(program),
                             add_list(program),
                             add_convert(program, terminal),
                             add_merge(program),
                             add_play(program),
                             add_studio(program),
                             add_fit(program),
                             add_describe(program)};
  program.footer(kOverview);
  try {
    program.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) throw InputError(std::string(error.what()) + " (see --help)");
    std::ostringstream help;
    program.exit(error, help);
    OutputFile output("-");
    output.write(help.str());
    output.commit();
    return ExitCode::kYes;
  }
  for (const Command& command : commands) {
    if (command.parser->parsed()) return command.run();
  }
  tell(program.help());
  return ExitCode::kUnusable;
}

}  // namespace

int run(int argc, const char* const* argv) {
  // A failed write is then an error like any other, and temporary files are removed.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  ExitCode code = ExitCode::kUnusable;
  try {
    code = parse_and_run(argc, argv);
  } catch (const ClosedPipe&) {
    // The reader has all that it wants.
  } catch (const InputError& error) {
    complain(error.what());
  } catch (const std::bad_alloc&) {
    complain("out of memory");
    code = ExitCode::kUndecided;
  } catch (const std::exception& error) {
    complain(std::string("internal error: ") + error.what());
  }
  return static_cast<int>(code);
}

}  // namespace levelsmith::cli
