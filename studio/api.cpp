#include "studio/api.h"

#include <fmt/format.h>

#include "gen/puzzlescript/habits.h"
#include "play/limits.h"
#include "play/show/formats.h"
#include "play/show/page.h"
#include "play/show/script_view.h"
#include "studio/assets.h"
#include "studio/fields.h"
#include "studio/tasks.h"
#include "support/binary.h"
#include "support/system/paths.h"
#include "support/text.h"

namespace levelsmith::studio {
namespace {

using play::Refusal;

// Where a studio keeps the levels of a game other than its file's.
Opening beside(const std::string& path, std::string_view game) {
  if (path.empty())
    return {.game = std::string(game), .draft_without_file = fmt::format("levelsmith-{}.draft", game)};
  return {fmt::format("{}-{}.sok", without_extension(path), game), std::string(game)};
}

// The symbols that a new board is made of. A game without levels shows none.
Json ground_of(const std::shared_ptr<const puzzlescript::Script>& script) {
  Json ground = Json::object();
  try {
    Budget budget;
    const puzzlescript::Habits habits(script, budget, false);
    for (const auto& [name, symbol] : {std::pair{"floor", habits.floor}, {"wall", habits.wall}}) {
      if (symbol != puzzlescript::kNothing) ground[name] = script->legend[symbol].letter;
    }
  } catch (const InputError&) {
    // The page then takes the first symbol for the floor.
  }
  return ground;
}

}  // namespace

Api::Api(Opening opening, std::size_t search_bytes, std::function<void(const std::string&)> report_failure)
    : home_(std::move(opening)),
      shelf_(std::make_unique<Shelf>(home_)),
      home_game_(&shelf_->workshop().game()),
      jobs_(search_bytes / kLaneCount, std::move(report_failure)) {}

std::string studio_page(const Json& engine) {
  return play::fill_page({page_template, page_style, page_script}, engine,
                         engine.is_null() ? play::Reach::kItsServer : play::Reach::kItsWorkers);
}

play::Service Api::service() {
  return {studio_page({}), routes(), [this] { jobs_.stop_all(); }, 4};
}

std::vector<play::Route> Api::routes() {
  const auto route = [this](const char* method, const char* name, Json (Api::*call)(const Json&),
                            bool needs_shelf = true) {
    return play::Route{method, name, [this, call, needs_shelf](const Json& request, play::Caller&) {
                         const auto lock =
                             needs_shelf ? std::unique_lock(shelf_mutex_) : std::unique_lock<std::mutex>();
                         try {
                           return (this->*call)(request);
                         } catch (const InputError& error) {
                           throw Refusal(Refusal::kBadRequest, error.what());
                         }
                       }};
  };
  return {route("GET", "state", &Api::state),       route("GET", "standing", &Api::standing),
          route("POST", "edit", &Api::edit),        route("POST", "save", &Api::save),
          route("POST", "reload", &Api::reload),    route("POST", "export", &Api::export_file),
          route("POST", "read", &Api::read),        route("POST", "switch", &Api::switch_game),
          route("POST", "scene", &Api::scene),      route("POST", "start", &Api::start, false),
          route("POST", "poll", &Api::poll, false), route("POST", "stop", &Api::stop, false)};
}

Json Api::standing(const Json&) {
  return {{"revision", shelf_->revision()},
          {"unsaved", shelf_->is_unsaved()},
          {"obstacle", shelf_->obstacle()},
          {"changedOnDisk", shelf_->has_changed_on_disk()}};
}

Json Api::state(const Json& request) {
  Json answer = standing(request);
  answer.update(shelf_->contents());
  Json formats = Json::array();
  for (const Format* format : play::all_formats())
    formats.push_back({{"name", format->name}, {"extension", format->extension}});
  answer["setting"] = {{"game", shelf_->workshop().rules().name()},
                       {"variant", play::variant_json(shelf_->workshop().variant())},
                       {"file", shelf_->path()},
                       {"formats", formats}};
  if (const auto& script = shelf_->workshop().variant().script)
    answer["setting"]["ground"] = ground_of(script);
  return answer;
}

void Api::refuse_stale(const Json& request) const {
  if (whole_in(request, "revision") != shelf_->revision())
    throw Refusal(Refusal::kConflict, "the shelf was changed from another page");
}

Json Api::edit(const Json& request) {
  refuse_stale(request);
  shelf_->edit(request);
  return {{"revision", shelf_->revision()}, {"unsaved", shelf_->is_unsaved()}};
}

Json Api::save(const Json& request) {
  refuse_stale(request);
  if (request.value("overwrite", Json()) != true && shelf_->has_changed_on_disk())
    throw Refusal(Refusal::kConflict, shelf_->path() + " has changed on disk");
  shelf_->save();
  return standing(request);
}

Json Api::reload(const Json& request) {
  refuse_stale(request);
  const std::lock_guard lock(start_mutex_);
  if (shelf_->workshop().variant().script) jobs_.end_all();  // The file may have other rules now.
  shelf_->reload();
  return state(request);
}

Json Api::export_file(const Json& request) {
  for (const Format* format : play::all_formats()) {
    if (format->name != text_in(request, "format")) continue;
    const Written written = shelf_->export_as(*format);
    return {{"base64", to_base64(written.bytes)}, {"warning", written.warning}};
  }
  throw InputError("there is no such format");
}

Json Api::read(const Json& request) {
  constexpr std::size_t kMostPasted = 500;
  const Rules& rules = shelf_->workshop().rules();
  const std::unique_ptr<LevelReader> reader =
      open_levels(TextSource::from_memory(text_in(request, "text"), "the text"), rules_for(""),
                  {.script = shelf_->workshop().variant().script});
  if (&reader->rules() != &rules)
    throw InputError(
        fmt::format("that is {}, and this shelf is for {}", reader->rules().title(), rules.title()));
  Json levels = Json::array();
  while (const std::optional<Level> level = reader->next()) {
    if (level->damage) throw InputError(level->locate(*level->damage));
    if (levels.size() == kMostPasted)
      throw InputError(fmt::format("up to {} levels can be pasted at once", kMostPasted));
    shelf_->verdicts().add(*level);
    levels.push_back({{"title", level->title}, {"board", rows_of(level->rows, "board")}});
  }
  return {{"levels", levels}};
}

Json Api::scene(const Json& request) {
  constexpr std::size_t kMostMoves = 50'000;
  const Workshop& workshop = shelf_->workshop();
  const std::string moves = text_in(request, "moves");
  if (!workshop.variant().script) throw InputError("the page plays this game by itself");
  if (moves.size() > kMostMoves || !consists_of(moves, puzzlescript::kMoveLetters))
    throw InputError("'moves' is not a short list of moves");
  const Replay replay = workshop.rules().replay(drawing_in(request).rows, moves, workshop.variant());
  if (!replay.is_legal()) throw InputError(replay.fault);
  return play::scene_json(workshop.variant(), replay);
}

Json Api::switch_game(const Json& request) {
  refuse_stale(request);
  const Workshop wanted(game_named(text_in(request, "game")), {});
  const Game* const shown = &shelf_->workshop().game();
  if (&wanted.game() == shown) return standing(request);
  const std::lock_guard lock(start_mutex_);
  jobs_.end_all();
  if (shown == home_game_ && shelf_->is_blank()) {
    home_ = {home_.path, std::string(wanted.rules().name())};
    home_game_ = &wanted.game();
    shelf_->start_anew(home_);
  } else {
    shelf_ = std::make_unique<Shelf>(
        &wanted.game() == home_game_ ? home_ : beside(home_.path, wanted.rules().name()));
  }
  return standing(request);
}

Json Api::start(const Json& request) {
  const std::lock_guard lock(start_mutex_);
  Work work = task_for(shelf_->workshop(), shelf_->verdicts(), request);
  return {{"job", jobs_.start(text_in(request, "lane"), std::move(work))}};
}

Json Api::poll(const Json& request) {
  return jobs_.poll(whole_in(request, "job"), whole_in(request, "seen"));
}

Json Api::stop(const Json& request) {
  jobs_.stop(whole_in(request, "job"));
  return Json::object();
}

}  // namespace levelsmith::studio
