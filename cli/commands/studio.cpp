#include <fmt/format.h>

#include "cli/commands/serving.h"
#include "core/options/shared_options.h"
#include "studio/api.h"

namespace levelsmith::cli {
namespace {

class StudioCommand : public Command {
 public:
  std::string_view summary() const override {
    return "Draw levels in the browser, with the verdict after every stroke";
  }
  std::vector<std::string_view> examples() const override {
    return {"studio mine.sok", "studio mazes.sok --game maze --port 8000", "studio mygame.txt",
            "studio icy.txt --rules ice"};
  }

  core::Options options() override {
    core::Options options("studio", settings_);
    options
        .add_text("FILE", "", "The levels to edit; a new file is made at the first save", file_,
                  core::Option::Kind::kInput)
        .is_optional = true;
    core::add_reading(options);
    add_port(options, server_);
    return options;
  }

  Outcome run(Host& host) override {
    if (file_ == "-") throw InputError("the studio needs a file to save to, not standard input");
    if (settings_.variant && !settings_.variant->tile_goal.empty())
      throw InputError("--goal is for tiles, which the studio does not draw");
    if ((settings_.expected.describes_sokoban() || !settings_.encoding.empty()) && !studio::bytes_of(file_))
      throw InputError(
          "--legend, --also, --edge and --encoding say how to read a file, and there is none yet");
    if (!settings_.game.empty()) settings_.refuse_foreign_options(game_named(settings_.game));
    server_.report_failure = [&host](std::string_view failure) { host.complain(failure); };
    // The port comes first, so that a refusal leaves no draft behind; but the server must end first too.
    std::optional<studio::Api> api;
    play::Server server(server_);
    api.emplace(
        studio::Opening{file_, settings_.game, settings_.variant, settings_.encoding, settings_.expected},
        settings_.search_bytes(), server_.report_failure);
    const studio::Shelf& shelf = api->shelf();
    settings_.refuse_foreign_options(shelf.workshop().game());
    if (!file_.empty() && !shelf.obstacle().empty())
      host.warn(fmt::format("{} will be left as it is: {}", file_, shelf.obstacle()));
    if (shelf.is_unsaved()) host.tell("The work that was not saved last time is back.");
    serve_until_interrupted(
        server, api->service(),
        fmt::format("Open that address to draw. Unsaved work is kept in {}; Ctrl-C stops.",
                    shelf.draft_path()),
        host);
    return Outcome::kYes;
  }

 private:
  core::Settings settings_;
  std::string file_;
  play::Server::Settings server_;
};

}  // namespace

CommandPtr studio_command() {
  return std::make_unique<StudioCommand>();
}

}  // namespace levelsmith::cli
