#include <utility>

#include "cli/commands/command.h"
#include "cli/input/level_source.h"
#include "cli/options/options.h"
#include "cli/output/joined_output.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kConvertExamples = R"(Examples:
  levelsmith convert suite.sok -o suite.jsonl
  levelsmith convert collection.slc -o collection.sok
  levelsmith convert suite.sok -o planning/sokoban.pddl
  levelsmith convert suite.sok --write-legend gym -o rooms.json
  levelsmith convert suite.sok --trim --format puzzlescript -o game.txt
  levelsmith convert suite.sok -o sheet.svg
  levelsmith convert suite.sok -o suite.html
  levelsmith convert collection.txt --level 1-20 --format xsb)";

class ConvertCommand {
 public:
  ConvertCommand(CLI::App& command, Terminal& terminal)
      : parser_(command), terminal_(terminal), levels_(terminal) {
    common_.terminal = &terminal;
    command.add_option("FILE", files_, "Level files of one game; - is standard input")
        ->required()
        ->type_name("");
    common_.add_game(command, CommonOptions::Pairing::kOffered);
    add_positions(command, positions_);
    levels_.add_options(command);
  }

  ExitCode run() {
    for (const std::string& file : files_) refuse_overwrite(levels_.path(), file);
    levels_.open(false);
    LevelSource source(files_, common_, positions_);
    std::shared_ptr<const Origin> checked;
    JoinedOutput joined(levels_, common_);
    while (std::optional<Entry> entry = source.next()) {
      if (terminal_.interrupts(false)) return ExitCode::kUndecided;
      if (entry->origin && entry->origin != std::exchange(checked, entry->origin))
        refuse_foreign_options(parser_, *entry->origin->game);
      joined.write(std::move(*entry));
    }
    joined.commit();
    return ExitCode::kYes;
  }

 private:
  const CLI::App& parser_;
  Terminal& terminal_;
  CommonOptions common_;
  std::vector<std::string> files_;
  std::vector<Range> positions_;
  LevelOutput levels_;
};

}  // namespace

Command add_convert(CLI::App& program, Terminal& terminal) {
  CLI::App* command = program.add_subcommand("convert", "Rewrite levels in another format, or draw them");
  command->footer(kConvertExamples);
  return {command, [state = std::make_shared<ConvertCommand>(*command, terminal)] { return state->run(); }};
}

}  // namespace levelsmith::cli
