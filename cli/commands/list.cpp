#include <fmt/format.h>

#include "cli/commands/command.h"
#include "core/options/shared_options.h"
#include "core/report/json.h"
#include "support/text.h"
#include "verify/lab/lab.h"

namespace levelsmith::cli {
namespace {

std::vector<std::string_view> metric_names(const std::vector<Metric>& metrics) {
  std::vector<std::string_view> names;
  names.reserve(metrics.size());
  for (const Metric metric : metrics) names.push_back(name_of(metric));
  return names;
}

std::string offer_json(const Engine& engine) {
  const Lab& lab = engine.lab();
  core::Json object{{"game", engine.rules().name()},
                    {"optima", metric_names(engine.metrics())},
                    {"deadlock_tests", core::Json::array()}};
  for (const search::AlgorithmInfo& info : search::kAlgorithms) object["algorithms"].push_back(info.name);
  for (const HeuristicInfo& info : lab.heuristics()) {
    object["heuristics"].push_back({{"name", info.name},
                                    {"admissible", !info.admissible_for.empty()},
                                    {"admissible_for", metric_names(info.admissible_for)},
                                    {"help", info.help}});
  }
  for (const DeadlockTestInfo& info : lab.deadlock_tests())
    object["deadlock_tests"].push_back({{"name", info.name}, {"help", info.help}});
  return core::json_line(object);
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

class ListCommand : public Command {
 public:
  std::string_view summary() const override {
    return "List the algorithms, and each game's heuristics and deadlock tests";
  }
  std::vector<std::string_view> examples() const override { return {"list", "list --game tiles --json"}; }

  core::Options options() override {
    core::Options options("list", settings_);
    core::add_game_name(options);
    return with_json(std::move(options), json_);
  }

  Outcome run(Host& host) override {
    std::string text;
    if (!json_) {
      text = "Algorithms, for every game\n";
      for (const search::AlgorithmInfo& info : search::kAlgorithms)
        text += fmt::format("  {:<23}{}\n", info.name, info.help);
    }
    for (const Game* game : games()) {
      if (settings_.game.empty() || settings_.game == game->rules().name())
        text += (json_ ? offer_json : offer_text)(game->engine());
    }
    print(host, text);
    return Outcome::kYes;
  }

 private:
  core::Settings settings_;
  bool json_ = false;
};

}  // namespace

CommandPtr list_command() {
  return std::make_unique<ListCommand>();
}

}  // namespace levelsmith::cli
