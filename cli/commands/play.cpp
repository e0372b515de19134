#include <fmt/format.h>

#include <filesystem>

#include "cli/commands/command.h"
#include "cli/input/level_source.h"
#include "cli/input/solve_rates.h"
#include "cli/options/options.h"
#include "cli/output/serving.h"
#include "levels/suite.h"
#include "play/api.h"
#include "play/server.h"
#include "play/show/page.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kPlayExamples = R"(Examples:
  levelsmith play suite.sok
  levelsmith play suite.sok --host 0.0.0.0 --port 8000 --db class.db
  levelsmith play suite.sok --db class.db --export solve-rates.tsv)";

class PlayCommand {
 public:
  explicit PlayCommand(CLI::App& command) : parser_(command) {
    command.add_option("FILE", file_, "The levels; - is standard input")->required()->type_name("");
    common_.add_game(command);
    add_port(command, settings_);
    command.add_option("--host", settings_.host, "Where to listen (default: 127.0.0.1, this machine alone)")
        ->type_name("ADDRESS");
    command.add_option("--allow-host", settings_.other_names, "Another name that browsers reach it by")
        ->allow_extra_args(false)
        ->type_name("NAME");
    command.add_option("--db", database_, "Players, attempts and records (default: levelsmith.db)")
        ->type_name("FILE");
    command
        .add_option("--export", export_, "Do not serve: write each level's attempts and successes, for fit")
        ->excludes("--port", "--host", "--allow-host")
        ->type_name("FILE");
  }

  ExitCode run() {
    if (settings_.host.empty()) throw InputError("--host: the address is empty");
    read_levels();
    if (export_.empty()) {
      serve();
    } else {
      export_solve_rates();
    }
    return ExitCode::kYes;
  }

 private:
  void read_levels() {
    LevelSource source({file_}, common_);
    while (const std::optional<Entry> entry = source.next()) {
      if (!entry->error.empty()) throw InputError(entry->error);
      if (!game_) {
        game_ = entry->origin->game;
        refuse_foreign_options(parser_, *game_);
        collection_ = {&game_->rules(), common_.header_with_variant(entry->origin->header), ""};
      }
      if (std::ssize(levels_) == play::kMostLevelsOnPage)
        throw InputError(
            fmt::format("{}: past the limit of {} levels on a page", file_, play::kMostLevelsOnPage));
      try {
        levels_.emplace_back(collection_, entry->level);
      } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", entry->place(), error.what()));
      }
      if (const auto& defect = levels_.back().defect)
        complain(fmt::format("{}: cannot be played: {}", entry->place(), *defect));
    }
  }

  void serve() {
    settings_.report_failure = complain;
    // The port comes first, so that a refusal leaves no database behind; but the server must end first too.
    std::optional<play::Store> store;
    std::optional<play::Api> api;
    play::Server server(settings_);
    store.emplace(database_);
    api.emplace(game_->engine(), variant_of(collection_.header), levels_, *store);
    serve_until_interrupted(
        server, api->service(play::make_page(collection_, levels_, true)),
        fmt::format("Open that address to play. Progress is kept in {}; Ctrl-C stops.", database_));
  }

  void export_solve_rates() const {
    refuse_overwrite(export_, file_);
    refuse_overwrite(export_, database_);
    if (std::error_code error; !std::filesystem::exists(database_, error))
      throw InputError(fmt::format("{}: there is no such database; see --db", database_));
    OutputFile output(export_);
    std::map<std::string, play::Outcomes> outcomes = play::Store(database_).outcomes();
    output.write(kSolveRatesHeading);
    for (std::size_t i = 0; i < levels_.size(); ++i) {
      if (const auto tried = outcomes.extract(levels_[i].key()))
        output.write(
            format_solve_rate(i + 1, levels_[i].board, tried.mapped().attempts, tried.mapped().successes));
    }
    output.commit();
  }

  const CLI::App& parser_;
  CommonOptions common_;
  std::string file_;
  std::string database_ = "levelsmith.db";
  std::string export_;
  play::Server::Settings settings_;
  const Game* game_ = nullptr;
  Collection collection_;
  std::vector<play::Exhibit> levels_;
};

}  // namespace

Command add_play(CLI::App& program) {
  CLI::App* command = program.add_subcommand("play", "Serve levels as a game in the browser");
  command->footer(kPlayExamples);
  return {command, [state = std::make_shared<PlayCommand>(*command)] { return state->run(); }};
}

}  // namespace levelsmith::cli
