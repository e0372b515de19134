#include "cli/output/generated_json.h"

#include "cli/output/report.h"
#include "gen/run/suite_notes.h"
#include "levels/files/json_lines.h"

namespace levelsmith::cli {

GeneratedJson::GeneratedJson(const Game& game, const Request& request, const LevelOutput& levels,
                             Terminal& terminal)
    : request_(request),
      levels_(levels),
      suite_{&game.rules(), suite_header(game, request),
             std::string(name_of(game.engine().metrics().front()))},
      is_embedded_(terminal.is_embedded()),
      results_(terminal.open_results()) {}

void GeneratedJson::print(const Level& level, const Verdict& verdict) {
  const Level shown = levels_.presented(level, *suite_.rules);
  Json object = level_json(levels_.path(), shown, *suite_.rules, levels_.options().notation);
  add_rules(object, request_.variant);
  add_status(object, name_of(verdict.status), verdict.reason);
  add_solution(object, verdict);
  add_grade(object, verdict);
  object["seed"] = request_.seed;
  add_effort(object, verdict);
  // So that a caller can write the level out again with just the claims that it would have in a suite.
  if (is_embedded_) object["record"] = to_json_line(suite_, shown);
  results_.write(json_line(object));
}

}  // namespace levelsmith::cli
