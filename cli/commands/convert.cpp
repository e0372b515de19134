#include <fmt/format.h>

#include <utility>

#include "cli/commands/command.h"
#include "cli/input/level_source.h"
#include "cli/options/options.h"
#include "cli/output/level_output.h"
#include "cli/output/terminal.h"
#include "levels/suite.h"
#include "support/text.h"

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
  explicit ConvertCommand(CLI::App& command) : parser_(command) {
    command.add_option("FILE", files_, "Level files of one game; - is standard input")
        ->required()
        ->type_name("");
    common_.add_game(command);
    add_positions(command, positions_);
    levels_.add_options(command);
  }

  ExitCode run() {
    for (const std::string& file : files_) refuse_overwrite(levels_.path(), file);
    levels_.open(false);
    LevelSource source(files_, common_, positions_);
    std::shared_ptr<const Origin> first;
    std::shared_ptr<const Origin> latest;
    std::optional<std::string> other_author;  // Of the latest file, if the first has another.
    std::int64_t written = 0;
    while (std::optional<Entry> entry = source.next()) {
      if (!entry->error.empty()) throw InputError(entry->error);
      const Origin& origin = *entry->origin;
      if (!first) {
        first = latest = entry->origin;
        refuse_foreign_options(parser_, *origin.game);
        levels_.begin(*origin.game, common_.header_with_variant(origin.header));
      }
      if (std::exchange(latest, entry->origin) != entry->origin) {
        admit_another(*first, origin);
        other_author = find_note(origin.header, "Author");
        if (other_author == find_note(first->header, "Author")) other_author.reset();
      }
      Level& level = entry->level;
      level.index = ++written;
      if (other_author && !find_note(level.notes, "Author"))
        level.notes.insert(level.notes.begin(), {"Author", *other_author});
      try {
        if (level.damage) throw UnfitLevel(level.damage->cause + "; --level can leave it out");
        levels_.write(level);
      } catch (const UnfitLevel& error) {
        throw InputError(fmt::format("{}: {}", entry->place(), error.what()));
      }
    }
    levels_.commit();
    levels_.warn_of_losses();
    return ExitCode::kYes;
  }

 private:
  // The first file's header goes over all the levels, so it must be true of them.
  static void admit_another(const Origin& first, const Origin& other) {
    const auto kind = [](const Origin& origin) {
      return std::tuple(origin.game, is_suite(origin.header), find_note(origin.header, "Grader"),
                        variant_of(origin.header));
    };
    if (kind(first) != kind(other)) {
      throw InputError(fmt::format("{}: its game, rules or grader differ from those of {}; see merge",
                                   other.file, first.file));
    }
    if (!other.header.empty() && other.header != first.header)
      warn(fmt::format("{}: of its notes on the file, only the author is kept", other.file));
  }

  const CLI::App& parser_;
  CommonOptions common_;
  std::vector<std::string> files_;
  std::vector<Range> positions_;
  LevelOutput levels_;
};

}  // namespace

Command add_convert(CLI::App& program) {
  CLI::App* command = program.add_subcommand("convert", "Rewrite levels in another format, or draw them");
  command->footer(kConvertExamples);
  return {command, [state = std::make_shared<ConvertCommand>(*command)] { return state->run(); }};
}

}  // namespace levelsmith::cli
