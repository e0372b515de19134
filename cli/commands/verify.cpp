#include <fmt/format.h>

#include "cli/commands/batch.h"
#include "cli/commands/command.h"
#include "cli/output/entry_report.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kVerifyExamples = R"(Examples:
  levelsmith verify suite.sok --explain
  levelsmith verify collection.txt --level 3-9 --optimal moves
  levelsmith verify *.xsb --json --time-limit 2)";

Json explanation_json(const Difficulty& difficulty) {
  Json features = Json::object();
  for (const Feature& feature : difficulty.features) {
    features[std::string(feature.name)] = {{"value", feature.value}, {"points", feature.points}};
  }
  return {{"base", difficulty.base}, {"features", features}, {"points", difficulty.points()}};
}

std::string explanation_text(const Difficulty& difficulty) {
  std::string text = fmt::format("  {:<20}{:>9}{:>9}\n  {:<29}{:>+9.1f}\n", "feature", "value", "points",
                                 "(base)", difficulty.base);
  for (const Feature& feature : difficulty.features) {
    const std::string points = feature.points == 0 ? "" : fmt::format("{:>+9.1f}", feature.points);
    text += fmt::format("  {:<20}{:>9.4g}{}\n", feature.name, feature.value, points);
  }
  return text + fmt::format("  {:<29}{:>9.1f}, which makes a score of {}{}\n", "(sum)", difficulty.points(),
                            difficulty.score.text(),
                            difficulty.estimated
                                ? ": an estimate, as the level is too large to measure exactly"
                                : "");
}

std::string verified_json(const Batch& batch, const Entry& entry, const Verdict& verdict, bool explain) {
  Json object = level_json(entry.origin->file, entry.level, entry.origin->game->rules(), batch.notation());
  add_rules(object, entry.origin->variant);
  add_status(object, name_of(verdict.status), verdict.reason);
  add_solution(object, verdict);
  add_grade(object, verdict);
  if (explain) object["explanation"] = explanation_json(*verdict.difficulty);
  object["problems"] = verdict.problems;
  object["unchecked"] = verdict.unchecked;
  object["remarks"] = verdict.remarks;
  add_effort(object, verdict);
  return json_line(object);
}

ExitCode run_verify(Batch& batch, const Grading& grading) {
  const auto judge = [&](const Entry& entry, const Question& question, Budget& budget) {
    return verify_level(entry.origin->game->engine(), entry.level, entry.origin->header, question, grading,
                        budget);
  };
  return batch.run(judge, [&](const Entry& entry, const Verdict& verdict) {
    const bool explain = grading.detail == Detail::kAll && verdict.difficulty;
    if (batch.common.json) return verified_json(batch, entry, verdict, explain);
    return describe_entry(entry, verdict) + (explain ? explanation_text(*verdict.difficulty) : "");
  });
}

}  // namespace

Command add_verify(CLI::App& program, Terminal& terminal) {
  const auto batch = std::make_shared<Batch>();
  batch->common.terminal = &terminal;
  CLI::App* command =
      program.add_subcommand("verify", "Decide and grade each level, and check what the file claims");
  batch->add_options(*command);
  batch->legend.add_options(*command);
  const auto grading = std::make_shared<Grading>();
  command->add_flag_callback(
      "--explain", [grading] { grading->detail = Detail::kAll; }, "Show what each score is made of");
  add_model(*command, *grading);
  command->footer(kVerifyExamples);
  return {command, [batch, grading] { return run_verify(*batch, *grading); }};
}

}  // namespace levelsmith::cli
