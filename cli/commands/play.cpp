#include <fmt/format.h>

#include "cli/commands/serving.h"
#include "core/files/level_source.h"
#include "core/files/solve_rates.h"
#include "core/options/shared_options.h"
#include "levels/suite.h"
#include "play/api.h"
#include "play/show/page.h"
#include "support/system/paths.h"

namespace levelsmith::cli {
namespace {

class PlayCommand : public Command {
 public:
  std::string_view summary() const override { return "Serve levels as a game in the browser"; }
  std::vector<std::string_view> examples() const override {
    return {"play suite.sok", "play suite.sok --host 0.0.0.0 --port 8000 --db class.db",
            "play suite.sok --db class.db --export solve-rates.tsv"};
  }

  core::Options options() override {
    core::Options options("play", settings_);
    options.add_text("FILE", "", "The levels; - is standard input", file_, core::Option::Kind::kInput);
    core::add_reading(options);
    add_port(options, server_);
    options.add_text("host", "ADDRESS", "Where to listen (default: 127.0.0.1, this machine alone)",
                     server_.host);
    options.add_text("allow-host", "NAME", "Another name that browsers reach it by", server_.other_names,
                     core::Option::Kind::kRepeated);
    options.add_text("db", "FILE", "Players, attempts and records (default: levelsmith.db)", database_);
    options.add_text("export", "FILE", "Do not serve: write each level's attempts and successes, for fit",
                     export_);
    return options;
  }

  Outcome run(Host& host) override {
    if (server_.host.empty()) throw InputError("--host: the address is empty");
    const auto is_named = [&](const char* name) { return settings_.named.contains(name); };
    if (!export_.empty() && std::ranges::any_of(std::array{"port", "host", "allow-host"}, is_named))
      throw InputError("--export excludes --port, --host and --allow-host");
    read_levels(host);
    if (export_.empty()) {
      serve(host);
    } else {
      export_solve_rates();
    }
    return Outcome::kYes;
  }

 private:
  void read_levels(Host& host) {
    core::LevelSource source({file_}, settings_, host);
    while (const std::optional<core::Entry> entry = source.next()) {
      if (!entry->error.empty()) throw InputError(entry->error);
      if (!game_) {
        game_ = entry->origin->game;
        settings_.refuse_foreign_options(*game_);
        collection_ = {&game_->rules(), settings_.header_with_variant(entry->origin->header), ""};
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
        host.complain(fmt::format("{}: cannot be played: {}", entry->place(), *defect));
    }
  }

  void serve(Host& host) {
    server_.report_failure = [&host](std::string_view failure) { host.complain(failure); };
    // The port comes first, so that a refusal leaves no database behind; but the server must end first too.
    std::optional<play::Store> store;
    std::optional<play::Api> api;
    play::Server server(server_);
    store.emplace(database_);
    api.emplace(game_->engine(), variant_of(collection_.header), levels_, *store);
    serve_until_interrupted(
        server, api->service(play::make_page(collection_, levels_, true)),
        fmt::format("Open that address to play. Progress is kept in {}; Ctrl-C stops.", database_), host);
  }

  void export_solve_rates() const {
    core::refuse_overwrite(export_, file_);
    core::refuse_overwrite(export_, database_);
    if (!path_exists(database_))
      throw InputError(fmt::format("{}: there is no such database; see --db", database_));
    OutputFile output(export_);
    std::map<std::string, play::Outcomes> outcomes = play::Store(database_).outcomes();
    output.write(core::kSolveRatesHeading);
    for (std::size_t i = 0; i < levels_.size(); ++i) {
      if (const auto tried = outcomes.extract(levels_[i].key()))
        output.write(core::format_solve_rate(i + 1, levels_[i].board, tried.mapped().attempts,
                                             tried.mapped().successes));
    }
    output.commit();
  }

  core::Settings settings_;
  std::string file_;
  std::string database_ = "levelsmith.db";
  std::string export_;
  play::Server::Settings server_;
  const Game* game_ = nullptr;
  Collection collection_;
  std::vector<play::Exhibit> levels_;
};

}  // namespace

CommandPtr play_command() {
  return std::make_unique<PlayCommand>();
}

}  // namespace levelsmith::cli
