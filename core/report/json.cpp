#include "core/report/json.h"

#include <cmath>

#include "core/report/summary.h"
#include "levels/files/json_lines.h"
#include "levels/suite.h"

namespace levelsmith::core {
namespace {

template <class Number>
Json or_null(const std::optional<Number>& number) {
  return number ? Json(*number) : Json();
}

void add_rules(Json& object, const Variant& variant) {
  if (const std::optional<std::string> name = find_note(notes_of(variant), "Rules")) object["rules"] = *name;
}

void add_grade(Json& object, const Verdict& verdict) {
  const std::optional<Difficulty>& difficulty = verdict.difficulty;
  object["difficulty"] = difficulty ? Json(difficulty->score.value()) : Json();
  object["points"] = difficulty ? Json(difficulty->rounded_points()) : Json();
  object["grade"] = difficulty ? Json(name_of(difficulty->score.grade())) : Json();
  object["estimated"] = difficulty ? Json(difficulty->estimated) : Json();
}

Json explanation_json(const Difficulty& difficulty) {
  Json features = Json::object();
  for (const Feature& feature : difficulty.features)
    features[std::string(feature.name)] = {{"value", feature.value}, {"points", feature.points}};
  return {{"base", difficulty.base}, {"features", features}, {"points", difficulty.points()}};
}

Json placement_json(const Placement& placement, std::string_view status, const std::string& reason) {
  const Origin& origin = *placement.entry.origin;
  Json object = level_json(origin.file, placement.entry.level, origin.game->rules(), placement.notation);
  add_status(object, status, reason);
  add_rules(object, origin.variant);
  object["seed"] = placement.seed;
  return object;
}

}  // namespace

void add_status(Json& object, std::string_view status, const std::string& reason) {
  object["status"] = status;
  object["reason"] = reason.empty() ? Json() : Json(reason);
}

void add_solution(Json& object, const Verdict& verdict) {
  const std::optional<Replay>& solution = verdict.solution;
  object["solution"] = solution ? Json(solution->moves_played) : Json();
  object["moves"] = solution ? Json(solution->moves) : Json();
  object["pushes"] = solution ? Json(solution->pushes) : Json();
  object["cost"] = solution ? Json(solution->cost) : Json();
  object["optimal"] = verdict.optimal ? Json(name_of(verdict.metric)) : Json();
  if (!verdict.optimal && (solution || verdict.status == Status::kUnknown))
    object["lower_bound"] = verdict.lower_bound;
}

void add_effort(Json& object, const Verdict& verdict) {
  object["expanded"] = verdict.effort.expanded;
  object["generated"] = verdict.effort.generated;
  object["seconds"] = std::round(verdict.seconds * 1e6) / 1e6;
}

Json level_json(const std::string& file, const Level& level, const Rules& rules,
                const std::optional<SokobanNotation>& notation) {
  Json object{{"file", file},
              {"index", level.index},
              {"title", level.title},
              {"game", rules.name()},
              {"board", level.rows}};
  // What could not be read cannot be spelt either.
  if (notation && !level.damage) set_board(object, level.rows, *notation);
  return object;
}

Json json_of(const MadeLevel& made, const Output& output, bool has_record) {
  const Collection& suite = made.suite;
  Json object = level_json(output.path.value_or("-"), made.level, *suite.rules, suite.options.notation);
  add_rules(object, made.request.variant);
  add_status(object, name_of(made.verdict.status), made.verdict.reason);
  add_solution(object, made.verdict);
  add_grade(object, made.verdict);
  object["seed"] = made.request.seed;
  add_effort(object, made.verdict);
  if (has_record) object["record"] = to_json_line({suite.rules, suite.header, suite.optimum}, made.level);
  return object;
}

Json json_of(const Placement& placement) {
  Json object = placement_json(placement, "satisfiable", "");
  if (placement.verdict.solution) add_solution(object, placement.verdict);
  return object;
}

Json json_of(const PlacingResult& failure) {
  Json object = placement_json(failure.map, status_of(failure), failure.search.reason);
  object["conflict"] = failure.search.conflict;
  object["most_snakes"] = or_null(failure.search.most_snakes);
  return object;
}

Json json_of(const Entry& entry, const Verdict& verdict, const JudgeRequest& request) {
  Json object =
      level_json(entry.origin->file, entry.level, entry.origin->game->rules(), request.output.notation());
  add_rules(object, entry.origin->variant);
  add_status(object, name_of(verdict.status), verdict.reason);
  add_solution(object, verdict);
  if (request.task == Task::kVerify) {
    add_grade(object, verdict);
    if (request.grading.detail == Detail::kAll && verdict.difficulty)
      object["explanation"] = explanation_json(*verdict.difficulty);
    for (const FiredRule& rule : verdict.rules_fired)
      object["rules_fired"].push_back({{"line", rule.line}, {"rule", rule.text}, {"moves", rule.moves}});
    object["problems"] = verdict.problems;
    object["unchecked"] = verdict.unchecked;
  }
  object["remarks"] = verdict.remarks;
  add_effort(object, verdict);
  if (request.task == Task::kOptimize) {
    object["moves_before"] = verdict.before ? Json(verdict.before->moves) : Json();
    object["pushes_before"] = verdict.before ? Json(verdict.before->pushes) : Json();
    object["cost_before"] = verdict.before ? Json(verdict.before->cost) : Json();
  }
  return object;
}

Json json_of(const Scored& scored) {
  const Replay& made = scored.attempt.made;
  const auto judged = [&](Json value) { return scored.error.empty() ? std::move(value) : Json(); };
  return {{"file", scored.file},
          {"line", scored.line},
          {"id", scored.id},
          {"won", judged(made.wins())},
          {"readable", judged(scored.is_readable)},
          {"moves", judged(made.moves)},
          {"pushes", judged(made.pushes)},
          {"played", judged(made.moves_played)},
          {"fault", !scored.error.empty() ? Json(scored.error)
                    : made.wins()         ? Json()
                                          : Json(made.fault)},
          {"illegal_at", or_null(scored.attempt.first_illegal)},
          {"lost_at", or_null(scored.lost_at)},
          {"measure", judged(name_of(scored.measure))},
          {"optimum", or_null(scored.optimum)},
          {"excess", or_null(scored.excess())},
          {"excess_moves", or_null(scored.excess_moves())},
          {"grade", scored.grade ? Json(name_of(*scored.grade)) : Json()}};
}

std::string json_line(const Json& object) {
  return object.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace levelsmith::core
