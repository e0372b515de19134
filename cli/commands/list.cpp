#include <fmt/format.h>

#include "cli/commands/command.h"
#include "cli/options/options.h"
#include "cli/output/report.h"
#include "support/file.h"
#include "support/text.h"
#include "verify/lab/lab.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kListExamples = R"(Examples:
  levelsmith list
  levelsmith list --game tiles --json)";

std::vector<std::string_view> metric_names(const std::vector<Metric>& metrics) {
  std::vector<std::string_view> names;
  names.reserve(metrics.size());
  for (const Metric metric : metrics) names.push_back(name_of(metric));
  return names;
}

std::string offer_json(const Engine& engine) {
  const Lab& lab = engine.lab();
  Json object{{"game", engine.rules().name()},
              {"optima", metric_names(engine.metrics())},
              {"deadlock_tests", Json::array()}};
  for (const search::AlgorithmInfo& info : search::kAlgorithms) object["algorithms"].push_back(info.name);
  for (const HeuristicInfo& info : lab.heuristics()) {
    object["heuristics"].push_back({{"name", info.name},
                                    {"admissible", !info.admissible_for.empty()},
                                    {"admissible_for", metric_names(info.admissible_for)},
                                    {"help", info.help}});
  }
  for (const DeadlockTestInfo& info : lab.deadlock_tests())
    object["deadlock_tests"].push_back({{"name", info.name}, {"help", info.help}});
  return json_line(object);
}

std::string offer_text(const Engine& engine) {
  std::string text = fmt::format("\nHeuristics for {}, the default first\n", engine.rules().name());
  for (const HeuristicInfo& info : engine.lab().heuristics()) {
    std::string admissible = info.admissible_for.empty() ? "not admissible" : "admissible";
    if (!info.admissible_for.empty() && info.admissible_for != engine.metrics())
      admissible += fmt::format(" for {}", name_of(info.admissible_for[0]));
    text += fmt::format("  {:<23}{:<22}{}\n", info.name, admissible, info.help);
  }
  if (!engine.lab().deadlock_tests().empty())
    text += fmt::format("\nDeadlock tests for {}\n", engine.rules().name());
  for (const DeadlockTestInfo& info : engine.lab().deadlock_tests())
    text += fmt::format("  {:<23}{}\n", info.name, info.help);
  return text;
}

ExitCode run_list(const CommonOptions& common) {
  OutputFile output("-");
  if (!common.json) {
    output.write("Algorithms, for every game\n");
    for (const search::AlgorithmInfo& info : search::kAlgorithms)
      output.write(fmt::format("  {:<23}{}\n", info.name, info.help));
  }
  for (const Game* game : games()) {
    if (common.game.empty() || common.game == game->rules().name())
      output.write((common.json ? offer_json : offer_text)(game->engine()));
  }
  output.commit();
  return ExitCode::kYes;
}

}  // namespace

Command add_list(CLI::App& program) {
  const auto common = std::make_shared<CommonOptions>();
  CLI::App* command =
      program.add_subcommand("list", "List the algorithms, and each game's heuristics and deadlock tests");
  common->add_game_name(*command);
  common->add_json(*command);
  command->footer(kListExamples);
  return {command, [common] { return run_list(*common); }};
}

}  // namespace levelsmith::cli
