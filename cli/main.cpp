// The program: the only file that parses a command line.

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <map>
#include <sstream>

#include "cli/describe.h"
#include "cli/terminal.h"
#include "support/error.h"
#include "support/system/console.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

std::string examples_text(std::span<const std::string_view> examples) {
  return "Examples:\n  levelsmith " + join(examples, "\n  levelsmith ");
}

void offer_option(const core::Option& option, core::Options& options, CLI::App& parser) {
  using Kind = core::Option::Kind;
  const std::string flags = option.is_input() ? option.name : join(flags_of(option), ",");
  const auto set = [&options, &option](const core::Value& value) { options.set(option.name, value); };
  if (option.kind == Kind::kFlag) {
    parser.add_flag_callback(
        flags, [set] { set(true); }, option.help);
    return;
  }
  const auto set_all = [set, &options, &option](const std::vector<std::string>& texts) {
    if (option.is_input()) return options.set_inputs(texts);
    set(texts);
  };
  CLI::Option* added =
      option.repeats() ? parser.add_option_function<std::vector<std::string>>(flags, set_all, option.help)
                       : parser.add_option_function<std::string>(
                             flags, option.is_input() ? option.take : core::Options::Take(set), option.help);
  added->type_name(option.placeholder)->required(option.is_input() && !option.is_optional);
  if (option.kind == Kind::kRepeated) added->allow_extra_args(false);
}

// Only the build needs this command, so it is in no group and --help leaves it out.
void offer_descriptions(CLI::App& program, std::span<const OfferedCommand> commands) {
  static const std::map<std::string, decltype(&man_page)> writers{
      {"man", man_page}, {"bash", bash_completion}, {"zsh", zsh_completion}};
  CLI::App* parser =
      program.add_subcommand("describe", "Write the man page or a shell completion")->group("");
  const CLI::Option* kind =
      parser->add_option("KIND")->required()->check(CLI::IsMember({"man", "bash", "zsh"}));
  const CLI::Option* path = parser->add_option("FILE")->required();
  parser->callback([=] {
    OutputFile file(path->as<std::string>());
    file.write(writers.at(kind->as<std::string>())(commands));
    file.commit();
  });
}

Outcome parse_and_run(int argc, const char* const* argv, Terminal& terminal) {
  std::array commands{OfferedCommand(generate_command()), OfferedCommand(place_command()),
                      OfferedCommand(verify_command()),   OfferedCommand(solve_command()),
                      OfferedCommand(optimize_command()), OfferedCommand(score_command()),
                      OfferedCommand(compare_command()),  OfferedCommand(list_command()),
                      OfferedCommand(convert_command()),  OfferedCommand(merge_command()),
                      OfferedCommand(play_command()),     OfferedCommand(studio_command()),
                      OfferedCommand(fit_command())};
  CLI::App program(std::string(kPurpose), "levelsmith");
  program.set_version_flag("--version", "levelsmith " LEVELSMITH_VERSION);
  program.require_subcommand(0, 1);
  program.allow_windows_style_options(false);  // A path may start with a slash.
  for (auto& [command, options] : commands) {
    CLI::App* parser = program.add_subcommand(options.command(), std::string(command->summary()));
    parser->footer(examples_text(command->examples()));
    for (const core::Option& option : options.all()) offer_option(option, options, *parser);
  }
  offer_descriptions(program, commands);
  program.footer(
      examples_text(kFirstExamples) +
      "\n\nExit codes: 0 yes; 1 no, proved; 2 unusable command or file; 3 undecided within the limits.");
  try {
    program.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) throw InputError(std::string(error.what()) + " (see --help)");
    std::ostringstream help;
    program.exit(error, help);
    print(terminal, help.str());
    return Outcome::kYes;
  }
  for (const auto& [command, options] : commands) {
    if (program.got_subcommand(options.command())) return command->run(terminal);
  }
  if (program.got_subcommand("describe")) return Outcome::kYes;
  terminal.tell(program.help());
  return Outcome::kUnusable;
}

Outcome run_program(int argc, const char* const* argv) {
  keep_freed_memory();
  prepare_standard_streams();
  drop_variables("CADICAL_");  // They override the SAT solver's options, and could change what a seed gives.
  Terminal terminal;
  try {
    return parse_and_run(argc, argv, terminal);
  } catch (const ClosedPipe&) {
    // The reader has all that it wants.
  } catch (const InputError& error) {
    terminal.complain(error.what());
  } catch (const std::bad_alloc&) {
    terminal.complain("out of memory");
    return Outcome::kUndecided;
  } catch (const std::exception& error) {
    terminal.complain(std::string("internal error: ") + error.what());
  }
  return Outcome::kUnusable;
}

}  // namespace
}  // namespace levelsmith::cli

int main(int argc, char** argv) {
  return static_cast<int>(levelsmith::cli::run_program(argc, argv));
}
