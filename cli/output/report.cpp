#include "cli/output/report.h"

#include <fmt/format.h>

#include <cmath>

#include "levels/files/json_lines.h"
#include "levels/suite.h"
#include "support/text.h"

namespace levelsmith::cli {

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

void add_rules(Json& object, const Variant& variant) {
  if (const std::optional<std::string> name = find_note(notes_of(variant), "Rules")) object["rules"] = *name;
}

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

void add_grade(Json& object, const Verdict& verdict) {
  const std::optional<Difficulty>& difficulty = verdict.difficulty;
  object["difficulty"] = difficulty ? Json(difficulty->score.value()) : Json();
  object["points"] = difficulty ? Json(difficulty->rounded_points()) : Json();
  object["grade"] = difficulty ? Json(name_of(difficulty->score.grade())) : Json();
  object["estimated"] = difficulty ? Json(difficulty->estimated) : Json();
}

void add_effort(Json& object, const Verdict& verdict) {
  object["expanded"] = verdict.effort.expanded;
  object["generated"] = verdict.effort.generated;
  object["seconds"] = std::round(verdict.seconds * 1e6) / 1e6;
}

std::string json_line(const Json& object) {
  return object.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::string describe_verdict(const Verdict& verdict) {
  if (!verdict.solution) return fmt::format("{}: {}", name_of(verdict.status), verdict.reason);
  const Replay& solution = *verdict.solution;
  const auto marked = [&](Metric metric, const std::string& length) {
    if (metric != verdict.metric) return length;
    return length + (verdict.optimal ? " (optimal)" : " (not proved optimal)");
  };
  std::vector<std::string> parts{"solvable"};
  if (verdict.metric == Metric::kCost)
    parts.push_back(marked(Metric::kCost, fmt::format("cost {}", solution.cost)));
  if (solution.pushes > 0 || verdict.metric == Metric::kPushes) {
    parts.push_back(marked(Metric::kPushes, counted(solution.pushes, "push")));
  }
  parts.push_back(marked(Metric::kMoves, counted(solution.moves, "move")));
  if (const std::optional<Difficulty>& difficulty = verdict.difficulty) {
    parts.push_back(fmt::format("{} {}{}", name_of(difficulty->score.grade()), difficulty->score.text(),
                                difficulty->estimated ? " (estimated)" : ""));
  }
  const std::optional<Replay>& before = verdict.before;
  if (!before) return join(parts, ", ");
  if (before->moves_played == solution.moves_played) return join(parts, ", ") + "; as stored";
  return fmt::format("{}; was {}{}", join(parts, ", "),
                     before->pushes > 0 ? counted(before->pushes, "push") + ", " : "",
                     counted(before->moves, "move"));
}

}  // namespace levelsmith::cli
