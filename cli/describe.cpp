#include "cli/describe.h"

#include <fmt/format.h>

#include "support/text.h"

namespace levelsmith::cli {
namespace {

std::string roff(std::string_view text) {
  return "\\&" + join(split(text, '-'), "\\-");
}

std::string roff_examples(std::span<const std::string_view> examples) {
  std::string text = ".PP\n.nf\n";
  for (const std::string_view example : examples) text += roff(fmt::format("levelsmith {}", example)) + "\n";
  return text + ".fi\n";
}

std::vector<std::string> all_flags(const OfferedCommand& offered) {
  std::vector<std::string> flags{"-h", "--help"};
  for (const core::Option& option : offered.options.all())
    std::ranges::move(flags_of(option), std::back_inserter(flags));
  return flags;
}

std::string names_of(std::span<const OfferedCommand> commands) {
  std::vector<std::string> names;
  for (const OfferedCommand& offered : commands) names.push_back(offered.options.command());
  return join(names, " ");
}

}  // namespace

std::vector<std::string> flags_of(const core::Option& option) {
  if (option.is_input()) return {};
  if (option.letter == 0) return {"--" + option.name};
  return {std::string{'-', option.letter}, "--" + option.name};
}

std::string man_page(std::span<const OfferedCommand> commands) {
  std::string page = fmt::format(
      ".TH LEVELSMITH 1 \"\" \"levelsmith {}\"\n.nh\n.ad l\n.SH NAME\nlevelsmith \\- generate and verify "
      "puzzle levels\n"
      ".SH SYNOPSIS\n.B levelsmith\n.I command\n.RI [ options ]\n.RI [ file ...]\n.SH DESCRIPTION\n{}\n{}",
      LEVELSMITH_VERSION, roff(kPurpose), roff_examples(kFirstExamples));
  for (const auto& [command, options] : commands) {
    page += fmt::format(".SH \"levelsmith {}\"\n{}.\n", options.command(), roff(command->summary()));
    for (const core::Option& option : options.all()) {
      const std::string names = option.is_input() ? option.name : join(flags_of(option), ", ");
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(names), roff(option.placeholder),
                          roff(option.help));
    }
    page += roff_examples(command->examples());
  }
  return page + R"(.SH "EXIT STATUS"
0 yes; 1 no, proved; 2 the command or a file cannot be used; 3 undecided within the limits.
.SH ENVIRONMENT
.TP
.B LEVELSMITH_CACHE
The folder for the tile solver's tables (default: levelsmith in $XDG_CACHE_HOME or ~/.cache).
.TP
.B TMPDIR
The folder in which levels wait until they are sorted (default: /tmp).
.SH "SEE ALSO"
The manual in share/doc/levelsmith, under the prefix that the program is installed in.
)";
}

std::string bash_completion(std::span<const OfferedCommand> commands) {
  std::string cases;
  for (const OfferedCommand& offered : commands)
    cases +=
        fmt::format("      {}) words='{}' ;;\n", offered.options.command(), join(all_flags(offered), " "));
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
                     names_of(commands), cases);
}

std::string zsh_completion(std::span<const OfferedCommand> commands) {
  std::string cases;
  for (const OfferedCommand& offered : commands)
    cases += fmt::format("  {}) _arguments '*:file:_files' '{}' ;;\n", offered.options.command(),
                         join(all_flags(offered), "' '"));
  return fmt::format(
      "#compdef levelsmith\n((CURRENT > 2)) || {{ compadd {}; return }}\ncase $words[2] in\n{}esac\n",
      names_of(commands), cases);
}

}  // namespace levelsmith::cli
