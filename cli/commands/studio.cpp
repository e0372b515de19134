#include <fmt/format.h>

#include "cli/commands/command.h"
#include "cli/output/serving.h"
#include "studio/api.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kStudioExamples = R"(Examples:
  levelsmith studio mine.sok
  levelsmith studio mazes.sok --game maze --port 8000)";

class StudioCommand {
 public:
  explicit StudioCommand(CLI::App& command) : parser_(command) {
    command.add_option("FILE", file_, "The levels to edit; a new file is made at the first save")
        ->type_name("");
    common_.add_game(command);
    add_port(command, settings_);
  }

  ExitCode run() {
    if (file_ == "-") throw InputError("the studio needs a file to save to, not standard input");
    if (!common_.variant.tile_goal.empty())
      throw InputError("--goal is for tiles, which the studio does not draw");
    if ((common_.expected.describes_sokoban() || !common_.encoding.empty()) && !studio::bytes_of(file_))
      throw InputError(
          "--legend, --also, --edge and --encoding say how to read a file, and there is none yet");
    if (!common_.game.empty()) refuse_foreign_options(parser_, game_named(common_.game));
    settings_.report_failure = complain;
    // The port comes first, so that a refusal leaves no draft behind; but the server must end first too.
    std::optional<studio::Api> api;
    play::Server server(settings_);
    const std::optional<Variant> variant =
        common_.variant_given ? std::optional(common_.variant) : std::nullopt;
    api.emplace(studio::Opening{file_, common_.game, variant, common_.encoding, common_.expected},
                common_.search_bytes(), complain);
    const studio::Shelf& shelf = api->shelf();
    refuse_foreign_options(parser_, shelf.workshop().game());
    if (!file_.empty() && !shelf.obstacle().empty())
      process_terminal().warn(fmt::format("{} will be left as it is: {}", file_, shelf.obstacle()));
    if (shelf.is_unsaved()) tell("The work that was not saved last time is back.");
    serve_until_interrupted(
        server, api->service(),
        fmt::format("Open that address to draw. Unsaved work is kept in {}; Ctrl-C stops.",
                    shelf.draft_path()));
    return ExitCode::kYes;
  }

 private:
  const CLI::App& parser_;
  CommonOptions common_;
  std::string file_;
  play::Server::Settings settings_;
};

}  // namespace

Command add_studio(CLI::App& program) {
  CLI::App* command =
      program.add_subcommand("studio", "Draw levels in the browser, with the verdict after every stroke");
  command->footer(kStudioExamples);
  return {command, [state = std::make_shared<StudioCommand>(*command)] { return state->run(); }};
}

}  // namespace levelsmith::cli
