#pragma once

#include <span>
#include <string>
#include <string_view>

#include "cli/commands/command.h"

// The man page and the shell completions, made from the commands so that they cannot fall behind them.
namespace levelsmith::cli {

constexpr std::string_view kPurpose =
    "Levelsmith makes graded puzzle levels, and proves levels solvable or not.";
constexpr std::array<std::string_view, 3> kFirstExamples{"generate --count 50 --seed 7 -o suite.sok",
                                                         "verify suite.sok", "generate --help"};

struct OfferedCommand {
  explicit OfferedCommand(CommandPtr made) : command(std::move(made)), options(command->options()) {}

  CommandPtr command;
  core::Options options;
};

// "-o" and "--output", or nothing for an input.
std::vector<std::string> flags_of(const core::Option& option);

std::string man_page(std::span<const OfferedCommand> commands);
std::string bash_completion(std::span<const OfferedCommand> commands);
std::string zsh_completion(std::span<const OfferedCommand> commands);

}  // namespace levelsmith::cli
