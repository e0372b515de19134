#include "studio/api.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "play/limits.h"
#include "play/show/formats.h"
#include "play/show/page.h"
#include "studio/assets.h"
#include "studio/fields.h"
#include "studio/tasks.h"
#include "support/binary.h"

namespace levelsmith::studio {
namespace {

using play::Refusal;

using Task = Work (*)(const Workshop&, Verdicts&, const Json&);
using Lane = std::pair<std::string_view, Task>;
constexpr std::array<Lane, 4> kLanes{
    {{"check", check_task}, {"rate", rate_task}, {"ask", ask_task}, {"suite", suite_task}}};

}  // namespace

Api::Api(Opening opening, std::size_t search_bytes, std::function<void(const std::string&)> report_failure)
    : shelf_(std::move(opening)), jobs_(search_bytes / kLanes.size(), std::move(report_failure)) {}

play::Service Api::service() {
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
  Json formats = Json::array();
  for (const Format* format : play::all_formats())
    formats.push_back({{"name", format->name}, {"extension", format->extension}});
  const Json setting{{"game", shelf_.workshop().rules().name()},
                     {"variant", {{"diagonal", shelf_.workshop().variant().diagonal}, {"tileGoal", ""}}},
                     {"file", shelf_.path()},
                     {"formats", formats}};
  return {play::fill_page({page_template, page_style, page_script}, setting, true),
          {route("GET", "state", &Api::state), route("GET", "standing", &Api::standing),
           route("POST", "edit", &Api::edit), route("POST", "save", &Api::save),
           route("POST", "reload", &Api::reload), route("POST", "export", &Api::export_file),
           route("POST", "read", &Api::read), route("POST", "start", &Api::start, false),
           route("POST", "poll", &Api::poll, false), route("POST", "stop", &Api::stop, false)},
          [this] { jobs_.stop_all(); },
          4};
}

Json Api::standing(const Json&) {
  return {{"revision", shelf_.revision()},
          {"unsaved", shelf_.is_unsaved()},
          {"obstacle", shelf_.obstacle()},
          {"changedOnDisk", shelf_.has_changed_on_disk()}};
}

Json Api::state(const Json& request) {
  Json answer = standing(request);
  answer.update(shelf_.contents());
  return answer;
}

void Api::refuse_stale(const Json& request) const {
  if (whole_in(request, "revision") != shelf_.revision())
    throw Refusal(Refusal::kConflict, "the shelf was changed from another page");
}

Json Api::edit(const Json& request) {
  refuse_stale(request);
  shelf_.edit(request);
  return {{"revision", shelf_.revision()}, {"unsaved", shelf_.is_unsaved()}};
}

Json Api::save(const Json& request) {
  refuse_stale(request);
  if (request.value("overwrite", Json()) != true && shelf_.has_changed_on_disk())
    throw Refusal(Refusal::kConflict, shelf_.path() + " has changed on disk");
  shelf_.save();
  return standing(request);
}

Json Api::reload(const Json& request) {
  refuse_stale(request);
  shelf_.reload();
  return state(request);
}

Json Api::export_file(const Json& request) {
  for (const Format* format : play::all_formats()) {
    if (format->name != text_in(request, "format")) continue;
    const Written written = shelf_.export_as(*format);
    return {{"base64", to_base64(written.bytes)}, {"warning", written.warning}};
  }
  throw InputError("there is no such format");
}

Json Api::read(const Json& request) {
  constexpr std::size_t kMostPasted = 500;
  const Rules& rules = shelf_.workshop().rules();
  const std::unique_ptr<LevelReader> reader =
      open_levels(TextSource::from_memory(text_in(request, "text"), "the text"), rules_for(""));
  if (&reader->rules() != &rules)
    throw InputError(
        fmt::format("that is {}, and this shelf is for {}", reader->rules().title(), rules.title()));
  Json levels = Json::array();
  while (const std::optional<Level> level = reader->next()) {
    if (level->damage) throw InputError(level->locate(*level->damage));
    if (levels.size() == kMostPasted)
      throw InputError(fmt::format("up to {} levels can be pasted at once", kMostPasted));
    shelf_.verdicts().add(*level);
    levels.push_back({{"title", level->title}, {"board", rows_of(level->rows, "board")}});
  }
  return {{"levels", levels}};
}

Json Api::start(const Json& request) {
  const auto* lane = std::ranges::find(kLanes, text_in(request, "lane"), &Lane::first);
  if (lane == kLanes.end()) throw InputError("there is no such lane");
  return {{"job", jobs_.start(std::string(lane->first),
                              lane->second(shelf_.workshop(), shelf_.verdicts(), request))}};
}

Json Api::poll(const Json& request) {
  return jobs_.poll(whole_in(request, "job"), whole_in(request, "seen"));
}

Json Api::stop(const Json& request) {
  jobs_.stop(whole_in(request, "job"));
  return Json::object();
}

}  // namespace levelsmith::studio
