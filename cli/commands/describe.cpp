// The man page and the shell completions, made from the parser so that they cannot fall behind it.

#include <fmt/format.h>

#include <map>

#include "cli/commands/command.h"
#include "support/file.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

std::vector<const CLI::App*> listed_commands(const CLI::App& program) {
  return program.get_subcommands([](const CLI::App* command) { return !command->get_group().empty(); });
}

std::vector<std::string> flags_of(const CLI::Option& option) {
  std::vector<std::string> flags;
  for (const std::string& name : option.get_snames()) flags.push_back("-" + name);
  for (const std::string& name : option.get_lnames()) flags.push_back("--" + name);
  return flags;
}

std::string roff(std::string_view text) {
  return "\\&" + join(split(text, '-'), "\\-");
}

std::string roff_examples(const CLI::App& command) {
  const std::string footer = command.get_footer();
  std::string text = ".PP\n.nf\n";
  for (const std::string_view line : split(footer, '\n')) {
    if (line.starts_with("  ")) text += roff(trim(line)) + "\n";
  }
  return text + ".fi\n";
}

std::string man_page(const CLI::App& program) {
  std::string page = fmt::format(
      ".TH LEVELSMITH 1 \"\" \"levelsmith {}\"\n.nh\n.ad l\n.SH NAME\nlevelsmith \\- generate and verify "
      "puzzle levels\n"
      ".SH SYNOPSIS\n.B levelsmith\n.I command\n.RI [ options ]\n.RI [ file ...]\n.SH DESCRIPTION\n{}\n{}",
      LEVELSMITH_VERSION, roff(program.get_description()), roff_examples(program));
  for (const CLI::App* command : listed_commands(program)) {
    page +=
        fmt::format(".SH \"levelsmith {}\"\n{}.\n", command->get_name(), roff(command->get_description()));
    for (const CLI::Option* option : command->get_options()) {
      if (option == command->get_help_ptr()) continue;
      const std::string names = option->get_positional() ? option->get_name() : join(flags_of(*option), ", ");
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(names), roff(option->get_type_name()),
                          roff(option->get_description()));
    }
    page += roff_examples(*command);
  }
  return page + R"(.SH "EXIT STATUS"
0 yes; 1 no, proved; 2 the command or a file cannot be used; 3 undecided within the limits.
.SH ENVIRONMENT
.TP
.B LEVELSMITH_CACHE
The folder for the tile solver's tables (default: levelsmith in $XDG_CACHE_HOME or ~/.cache).
.SH "SEE ALSO"
The manual in share/doc/levelsmith, under the prefix that the program is installed in.
)";
}

std::string bash_completion(const CLI::App& program) {
  std::vector<std::string> names;
  std::string cases;
  for (const CLI::App* command : listed_commands(program)) {
    std::vector<std::string> flags;
    for (const CLI::Option* option : command->get_options())
      std::ranges::copy(flags_of(*option), std::back_inserter(flags));
    names.push_back(command->get_name());
    cases += fmt::format("      {}) words='{}' ;;\n", command->get_name(), join(flags, " "));
  }
  return fmt::format(R"(_levelsmith() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} words=''
  if ((COMP_CWORD == 1)); then
    words='{} --help --version'
  elif [[ $word == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _levelsmith levelsmith
)",
                     join(names, " "), cases);
}

std::string zsh_completion(const CLI::App& program) {
  std::vector<std::string> names;
  std::string cases;
  for (const CLI::App* command : listed_commands(program)) {
    names.push_back(command->get_name());
    cases += fmt::format("  {}) _arguments '*:file:_files'", command->get_name());
    for (const CLI::Option* option : command->get_options()) {
      for (const std::string& flag : flags_of(*option)) cases += fmt::format(" '{}'", flag);
    }
    cases += " ;;\n";
  }
  return fmt::format(
      "#compdef levelsmith\n((CURRENT > 2)) || {{ compadd {}; return }}\ncase $words[2] in\n{}esac\n",
      join(names, " "), cases);
}

}  // namespace

Command add_describe(CLI::App& program) {
  static const std::map<std::string, std::string (*)(const CLI::App&)> writers{
      {"man", man_page}, {"bash", bash_completion}, {"zsh", zsh_completion}};
  // Only the build needs it, so it is in no group and --help leaves it out.
  CLI::App* command =
      program.add_subcommand("describe", "Write the man page or a shell completion")->group("");
  const auto arguments = std::make_shared<std::pair<std::string, std::string>>();
  command->add_option("KIND", arguments->first)->required()->check(CLI::IsMember({"man", "bash", "zsh"}));
  command->add_option("FILE", arguments->second)->required();
  return {command, [&program, arguments] {
            OutputFile file(arguments->second);
            file.write(writers.at(arguments->first)(program));
            file.commit();
            return ExitCode::kYes;
          }};
}

}  // namespace levelsmith::cli
