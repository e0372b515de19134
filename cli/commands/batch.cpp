#include "cli/commands/batch.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "cli/options/values.h"
#include "cli/output/report.h"
#include "cli/output/terminal.h"
#include "search/shared_memory.h"
#include "support/error.h"
#include "support/file.h"
#include "support/in_order.h"
#include "support/text.h"
#include "verify/lab/lab.h"

namespace levelsmith::cli {
namespace {

constexpr double kUsualSeconds = 10;
constexpr double kSecondsForNamedOptimum = 60;

void parse_optimal(const std::string& text, Question& question) {
  if (text == "auto" || text == "none") {
    question.aim = text == "auto" ? Question::Aim::kAuto : Question::Aim::kAny;
    return;
  }
  for (const Metric metric : {Metric::kPushes, Metric::kMoves, Metric::kCost}) {
    if (text == name_of(metric)) question.metric = metric;
  }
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

struct BatchTotals {
  std::int64_t levels = 0;
  std::int64_t optimal = 0;
  std::int64_t with_problems = 0;
  std::map<Status, std::int64_t> statuses;

  void add(const Verdict& verdict) {
    ++levels;
    ++statuses[verdict.status];
    optimal += verdict.optimal;
    with_problems += !verdict.problems.empty();
  }

  std::string text(double seconds) const {
    std::vector<std::string> parts;
    for (const auto& [status, count] : statuses) {
      parts.push_back(fmt::format("{} {}", count, name_of(status)));
      if (status == Status::kSolvable) parts.back() += fmt::format(" ({} proved optimal)", optimal);
    }
    if (with_problems > 0) parts.push_back(fmt::format("{} with false claims", with_problems));
    return fmt::format("{} in {:.2f} s: {}", counted(levels, "level"), seconds, join(parts, ", "));
  }
};

}  // namespace

ExitCode exit_code_of(const Verdict& verdict) {
  if (verdict.status == Status::kUnsolvable || verdict.status == Status::kInvalid ||
      !verdict.problems.empty()) {
    return ExitCode::kNo;
  }
  return verdict.status == Status::kUnknown || !verdict.unchecked.empty() ? ExitCode::kUndecided
                                                                          : ExitCode::kYes;
}

Question Batch::question_for(const Origin& origin) const {
  refuse_foreign_options(*parser, *origin.game);
  refuse_foreign_metric(question, *origin.game);
  if (question.method) check_method(origin.game->engine(), *question.method);
  Question asked = question;
  asked.variant = common.variant_for(origin.header);
  return asked;
}

void Batch::add_options(CLI::App& command) {
  parser = &command;
  command.add_option("FILE", files, "Level files; - is standard input")->required()->type_name("");
  common.add_game(command);
  add_positions(command, positions);
  add_value(
      command, "--optimal", "WHAT",
      "auto (default): the usual optimum if time allows, else any solution; pushes, moves or cost: that "
      "optimum or unknown; none: any solution",
      [this](const std::string& text) { parse_optimal(text, question); });
  common.add_json(command);
  common.add_time_limit(command, "For each level (default: 10, or 60 for a named optimum; inf for none)");
  common.add_resources(command);
}

ExitCode Batch::run(const Judge& judge, const Format& format) const {
  struct Judged {
    Entry entry;
    Verdict verdict;
    std::string text;
  };
  if (legend.notation() && !common.json)
    throw InputError("--write-legend needs --json: no board is printed without it");
  const Clock::time_point start = Clock::now();
  const double seconds = common.seconds.value_or(
      question.aim == Question::Aim::kOptimum ? kSecondsForNamedOptimum : kUsualSeconds);
  for (const std::string& file : files) refuse_overwrite("-", file);
  LevelSource source(files, common, positions);
  SharedMemory memory(common.search_bytes());
  OutputFile output("-");
  Progress progress("levels done", std::nullopt);
  BatchTotals totals;
  ExitCode code = ExitCode::kYes;

  const auto work = [&](Entry& entry) {
    Judged judged{std::move(entry), {}, ""};
    if (!judged.entry.error.empty()) return judged;
    const Origin& origin = *judged.entry.origin;
    const Question asked = question_for(origin);
    try {
      judged.verdict = memory.run(seconds, [&](Budget& budget) {
        Verdict verdict = judge(judged.entry, asked, budget);
        check_stricter_reading(origin.game->engine(), judged.entry.level, asked.variant, budget, verdict);
        return verdict;
      });
      judged.text = format(judged.entry, judged.verdict);
    } catch (const InputError& error) {
      judged.entry.error = fmt::format("{}: {}", judged.entry.place(), error.what());
    }
    return judged;
  };
  const auto commit = [&](const Judged& judged) {
    const auto hidden = progress.hide();
    if (!judged.entry.error.empty()) {
      complain(judged.entry.error);
      code = ExitCode::kUnusable;
      return;
    }
    if (judged.verdict.warning) warn(fmt::format("{}: {}", judged.entry.place(), *judged.verdict.warning));
    output.write(judged.text);
    output.flush();
    totals.add(judged.verdict);
    progress.set(totals.levels);
    code = worse_of(code, exit_code_of(judged.verdict));
  };
  run_in_order(
      common.jobs, static_cast<std::size_t>(common.jobs) * 128, [&] { return source.next(); }, work, commit);
  const auto hidden = progress.hide();
  if (totals.levels > 1 && !common.json) tell(totals.text(seconds_since(start)));
  return code;
}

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

}  // namespace levelsmith::cli
