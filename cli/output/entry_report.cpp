#include "cli/output/entry_report.h"

#include <fmt/format.h>

#include "support/text.h"

namespace levelsmith::cli {

std::string describe_entry(const Entry& entry, const Verdict& verdict) {
  const Level& level = entry.level;
  const bool titled = !level.title.empty() && level.title != std::to_string(level.index);
  std::string text = fmt::format("{}: level {}{}: {}\n", printable(entry.origin->file), level.index,
                                 titled ? " (" + level.title + ")" : "", describe_verdict(verdict));
  for (const std::string& line : verdict.problems) text += fmt::format("  problem: {}\n", line);
  for (const std::string& line : verdict.unchecked) text += fmt::format("  undecided: {}\n", line);
  for (const std::string& line : verdict.remarks) text += fmt::format("  note: {}\n", line);
  return text;
}

std::string solved_text(const Entry& entry, const Verdict& verdict) {
  std::string text = describe_entry(entry, verdict);
  if (verdict.solution && verdict.solution->moves > 0) text += "  " + verdict.solution->moves_played + "\n";
  return text;
}

Json solved_json(const Entry& entry, const Verdict& verdict, const std::optional<SokobanNotation>& notation) {
  Json object = level_json(entry.origin->file, entry.level, entry.origin->game->rules(), notation);
  add_rules(object, entry.origin->variant);
  add_status(object, name_of(verdict.status), verdict.reason);
  add_solution(object, verdict);
  object["remarks"] = verdict.remarks;
  add_effort(object, verdict);
  return object;
}

}  // namespace levelsmith::cli
