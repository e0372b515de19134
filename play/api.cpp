#include "play/api.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "play/show/script_view.h"
#include "support/text.h"

namespace levelsmith::play {
namespace {

constexpr std::size_t kMostMoves = 50'000;

std::string text_in(const Api::Json& request, const char* field) {
  const auto found = request.find(field);
  if (found == request.end() || !found->is_string())
    throw Refusal(Refusal::kBadRequest, fmt::format("The request has no text called '{}'.", field));
  return *found;
}

bool beats_stored(const Exhibit& level, std::int64_t length) {
  return !level.solution || length < level.solution_moves;
}

// A file may have gained a solution since the record was set.
Api::Json standing_record(const Exhibit& level, const std::optional<Record>& record) {
  if (record && (!level.solution || record->length <= level.solution_moves))
    return {{"moves", record->length}, {"holder", record->holder ? Api::Json(*record->holder) : Api::Json()}};
  if (level.solution) return {{"moves", level.solution_moves}, {"holder", nullptr}};
  return nullptr;
}

}  // namespace

Api::Api(const Engine& engine, const Variant& variant, std::span<const Exhibit> levels, Store& store)
    : rules_(engine.rules()), variant_(variant), store_(store), accounts_(store), advisor_(engine, variant) {
  for (const Exhibit& level : levels) {
    if (level.defect) continue;
    const Exhibit*& kept = levels_[level.key()];
    if (!kept || (level.solution && beats_stored(*kept, level.solution_moves))) kept = &level;
  }
}

Service Api::service(std::string page) {
  const auto route = [this](const char* method, const char* name, auto call) {
    return Route{method, name, std::bind_front(call, this)};
  };
  return {std::move(page),
          {route("GET", "state", &Api::state), route("POST", "sign-in", &Api::sign_in),
           route("POST", "sign-out", &Api::sign_out), route("POST", "attempt", &Api::attempt),
           route("POST", "advice", &Api::advice), route("POST", "scene", &Api::scene)},
          [this] { advisor_.cancel(); }};
}

const Exhibit& Api::level_in(const Json& request) const {
  const auto found = levels_.find(text_in(request, "level"));
  if (found == levels_.end())
    throw Refusal(Refusal::kNotFound, "The server has no such level. Load the page again.");
  return *found->second;
}

Replay Api::replay(const Exhibit& level, const std::string& moves) const {
  const std::vector<std::string_view> steps = rules_.split_moves(moves);
  if (steps.size() > kMostMoves)
    throw Refusal(Refusal::kTooLarge, fmt::format("An attempt has at most {} moves.", kMostMoves));
  // One by one, as a run-length count would get round that limit.
  if (!std::ranges::all_of(steps, [&](std::string_view step) { return rules_.is_moves(step); }))
    throw Refusal(Refusal::kBadRequest, "Those are not plain moves of this game.");
  Replay replay = rules_.replay(level.board, moves, variant_);
  if (!replay.is_legal())
    throw Refusal(Refusal::kBadRequest, fmt::format("That breaks the rules: {}.", replay.fault));
  return replay;
}

Api::Json Api::record_of(const Exhibit& level) {
  return standing_record(level, store_.record(level.key()));
}

Api::Json Api::state(const Json&, Caller& caller) {
  Json answer{{"player", nullptr}, {"records", Json::object()}};
  for (const auto& [key, record] : store_.records()) {
    if (levels_.contains(key)) answer["records"][key] = standing_record(*levels_.at(key), record);
  }
  const std::optional<Player> player = store_.player_of(caller.session);
  if (!player) return answer;
  Json& progress = answer["player"] = {{"name", player->name}, {"levels", Json::object()}};
  for (const auto& [latest, best] : store_.standings(*player)) {
    if (!levels_.contains(latest.level)) continue;
    progress["last"] = latest.level;
    Json& standing = progress["levels"][latest.level] = Json::object();
    if (best) standing["best"] = *best;
    if (!latest.won)
      standing["attempt"] = {{"token", latest.token}, {"moves", latest.moves}, {"helped", latest.helped}};
  }
  return answer;
}

Api::Json Api::sign_in(const Json& request, Caller& caller) {
  const std::string session =
      accounts_.sign_in(text_in(request, "name"), text_in(request, "password"), caller.address);
  store_.close_session(std::exchange(caller.session, session));
  return Json::object();
}

Api::Json Api::sign_out(const Json&, Caller& caller) {
  store_.close_session(std::exchange(caller.session, ""));
  return Json::object();
}

Api::Json Api::attempt(const Json& request, Caller& caller) {
  constexpr std::size_t kLongestToken = 64;
  const std::optional<Player> player = store_.player_of(caller.session);
  if (!player || (request.contains("name") && text_in(request, "name") != player->name))
    throw Refusal(Refusal::kUnauthorized, "You are signed out. Load the page again.");
  const Exhibit& level = level_in(request);
  const std::string token = text_in(request, "token");
  if (token.size() > kLongestToken) throw Refusal(Refusal::kBadRequest, "The attempt's token is too long.");
  const Replay played = replay(level, text_in(request, "moves"));
  const bool helped = request.value("helped", Json()) == true;
  store_.save(*player, {level.key(), token, played.moves_played, played.moves, played.wins(), helped},
              beats_stored(level, played.moves));
  return {{"won", played.wins()}, {"record", record_of(level)}};
}

Api::Json Api::scene(const Json& request, Caller&) {
  if (!variant_.script) throw Refusal(Refusal::kBadRequest, "The page plays this game by itself.");
  return scene_json(variant_, replay(level_in(request), text_in(request, "moves")));
}

Api::Json Api::advice(const Json& request, Caller& caller) {
  const Exhibit& level = level_in(request);
  const Replay played = replay(level, text_in(request, "moves"));
  if (level.solution) advisor_.cache().add(level.board, {level.solution});
  if (const std::optional<Record> record = store_.record(level.key()))
    advisor_.cache().add(level.board, {record->moves, !record->holder});
  const std::optional<Player> player = store_.player_of(caller.session);
  const Advice advice =
      advisor_.advise(level.board, played.moves_played, player ? std::to_string(player->id) : caller.address);

  Json answer{{"status", name_of(advice.status)}};
  if (advice.status == Status::kSolvable) {
    answer["solution"] = advice.solution.moves_played;
    if (played.moves == 0 && beats_stored(level, advice.solution.moves))
      store_.offer_solver_record(level.key(), advice.solution.moves_played, advice.solution.moves);
  } else if (advice.status == Status::kUnsolvable) {
    answer["undo_to"] = advice.undo_to ? Json(*advice.undo_to) : Json();
    answer["certain"] = advice.certain;
  } else {
    answer["reason"] = "The solver found no way in its time, but there may be one.";
  }
  answer["record"] = record_of(level);
  return answer;
}

}  // namespace levelsmith::play
