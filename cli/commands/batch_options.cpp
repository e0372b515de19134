#include <fmt/format.h>

#include <algorithm>

#include "cli/commands/batch.h"
#include "support/error.h"
#include "support/text.h"
#include "verify/lab/lab.h"

namespace levelsmith::cli {
namespace {

std::optional<Metric> metric_named(const std::string& text) {
  for (const Metric metric : {Metric::kPushes, Metric::kMoves, Metric::kCost}) {
    if (text == name_of(metric)) return metric;
  }
  return std::nullopt;
}

void parse_optimal(const std::string& text, Question& question) {
  if (text == "auto" || text == "none") {
    question.aim = text == "auto" ? Question::Aim::kAuto : Question::Aim::kAny;
    return;
  }
  question.metric = metric_named(text);
  if (!question.metric) {
    throw InputError(
        fmt::format("--optimal: '{}' is not one of auto, pushes, moves, cost and none", printable(text)));
  }
  question.aim = Question::Aim::kOptimum;
}

void refuse_foreign_metric(const Question& question, const Game& game) {
  if (question.metric && std::ranges::count(game.engine().metrics(), *question.metric) == 0) {
    throw InputError(fmt::format("--optimal {} does not apply to {}; its optimum is {}",
                                 name_of(*question.metric), game.rules().name(),
                                 name_of(game.engine().metrics().front())));
  }
}

}  // namespace

Question Batch::question_for(const Origin& origin) const {
  refuse_foreign_options(*parser, *origin.game);
  refuse_foreign_metric(question, *origin.game);
  if (question.method) check_method(origin.game->engine(), *question.method);
  Question asked = question;
  asked.variant = origin.variant;
  return asked;
}

void Batch::add_options(CLI::App& command) {
  parser = &command;
  command.add_option("FILE", files, "Level files; - is standard input")->required()->type_name("");
  common.add_game(command, CommonOptions::Pairing::kOffered);
  add_positions(command, positions);
  common.add_json(command);
  const bool shortens = question.aim == Question::Aim::kShortest;
  if (shortens) {
    add_value(command, "--optimal", "WHAT",
              "pushes (then moves; the default for Sokoban), moves (then pushes) or cost",
              [this](const std::string& text) {
                question.metric = metric_named(text);
                if (!question.metric)
                  throw InputError(
                      fmt::format("--optimal: '{}' is not one of pushes, moves and cost", printable(text)));
              });
  } else {
    add_value(
        command, "--optimal", "WHAT",
        "auto (default): the usual optimum if time allows, else any solution; pushes, moves or cost: that "
        "optimum or unknown; none: any solution",
        [this](const std::string& text) { parse_optimal(text, question); });
  }
  common.add_time_limit(command,
                        shortens ? "For each level (default: 10)"
                                 : "For each level (default: 10, or 60 for a named optimum; inf for none)");
  common.add_resources(command);
}

void Batch::add_output(CLI::App& command) {
  levels.emplace(*common.terminal)
      .add_options(command,
                   "Also write the levels here, with their solutions, replacing the file atomically");
}

std::optional<SokobanNotation> Batch::notation() const {
  return (levels ? levels->legend() : legend).notation();
}

}  // namespace levelsmith::cli
