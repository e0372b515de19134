#include "cli/commands/batch.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "cli/options/values.h"
#include "cli/output/joined_output.h"
#include "cli/output/terminal.h"
#include "search/shared_memory.h"
#include "support/error.h"
#include "support/file.h"
#include "support/in_order.h"
#include "support/text.h"
#include "verify/lab/lab.h"
#include "verify/stored_solutions.h"

namespace levelsmith::cli {
namespace {

constexpr double kUsualSeconds = 10;
constexpr double kSecondsForNamedOptimum = 60;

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
  levels.emplace().add_options(
      command, "Also write the levels here, with their solutions, replacing the file atomically");
}

std::optional<SokobanNotation> Batch::notation() const {
  return (levels ? levels->legend() : legend).notation();
}

// Returns whether levels are to be written.
bool Batch::open_output() {
  if (!levels || parser->count("--output") == 0) {
    for (const char* option : {"--format", "--trim", "--boxoban-size"}) {
      if (levels && parser->count(option) > 0) throw InputError(fmt::format("{} needs -o", option));
    }
    if (notation() && !common.json)
      throw InputError("--write-legend needs --json: no board is printed without it");
    return false;
  }
  if (levels->path() == "-" && common.json)
    throw InputError("--json needs standard output, so -o has to name a file");
  for (const std::string& file : files) refuse_overwrite(levels->path(), file);
  levels->open(false);
  return true;
}

ExitCode Batch::run(const Judge& judge, const Format& format) {
  struct Judged {
    Entry entry;
    std::optional<Verdict> verdict;
    std::string text;
  };
  const Clock::time_point start = Clock::now();
  const double seconds = common.seconds.value_or(
      question.aim == Question::Aim::kOptimum ? kSecondsForNamedOptimum : kUsualSeconds);
  for (const std::string& file : files) refuse_overwrite("-", file);
  LevelSource source(files, common, positions);
  std::optional<JoinedOutput> joined;
  if (open_output()) {
    joined.emplace(*levels, common);
    source.keep_others();
  }
  // With something to save, Ctrl-C ends the searches and not the process.
  const std::atomic<bool> never = false;
  const std::atomic<bool>& interrupted =
      joined || question.aim == Question::Aim::kShortest ? catch_interrupts() : never;
  SharedMemory memory(common.search_bytes());
  SpareThreads threads(common.jobs);
  OutputFile output("-");
  Progress progress("levels done", std::nullopt);
  BatchTotals totals;
  ExitCode code = ExitCode::kYes;

  const auto work = [&](Entry& entry) {
    Judged judged{std::move(entry), {}, ""};
    if (!judged.entry.error.empty() || !judged.entry.is_chosen || interrupted) return judged;
    const Origin& origin = *judged.entry.origin;
    const Engine& engine = origin.game->engine();
    const Question asked = question_for(origin);
    try {
      judged.verdict = memory.run(seconds, [&](Budget& budget) {
        const SpareThreads::Loan own = threads.occupy();
        Verdict verdict = judge(judged.entry, asked, budget.with_helpers(&threads).with_cancel(&interrupted));
        check_stricter_reading(engine, judged.entry.level, asked.variant, budget, verdict);
        return verdict;
      });
      judged.text = format(judged.entry, *judged.verdict);
      if (joined) store_solution(engine, *judged.verdict, asked.variant, origin.header, judged.entry.level);
    } catch (const InputError& error) {
      judged.entry.error = fmt::format("{}: {}", judged.entry.place(), error.what());
    }
    return judged;
  };
  const auto commit = [&](const Judged& judged) {
    const auto hidden = progress.hide();
    if (joined) joined->write(judged.entry);
    if (!judged.entry.error.empty()) {
      complain(judged.entry.error);
      code = ExitCode::kUnusable;
      return;
    }
    if (!judged.verdict) return;
    if (judged.verdict->warning) warn(fmt::format("{}: {}", judged.entry.place(), *judged.verdict->warning));
    if (joined && levels->path() == "-") {
      tell(trim(judged.text));
    } else {
      output.write(judged.text);
      output.flush();
    }
    totals.add(*judged.verdict);
    progress.set(totals.levels);
    code = worse_of(code, exit_code_of(*judged.verdict));
  };
  const auto next = [&] { return interrupted && !joined ? std::nullopt : source.next(); };
  run_in_order(common.jobs, static_cast<std::size_t>(common.jobs) * 128, next, work, commit);
  const auto hidden = progress.hide();
  if (joined) joined->commit();
  if (totals.levels > 1 && !common.json) tell(totals.text(seconds_since(start)));
  if (!interrupted) return code;
  tell(joined ? "Interrupted. The output has all the levels, with the solutions found so far."
              : "Interrupted.");
  return worse_of(code, ExitCode::kUndecided);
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

std::string solved_text(const Entry& entry, const Verdict& verdict) {
  std::string text = describe_entry(entry, verdict);
  if (verdict.solution && verdict.solution->moves > 0) text += "  " + verdict.solution->moves_played + "\n";
  return text;
}

Json solved_json(const Batch& batch, const Entry& entry, const Verdict& verdict) {
  Json object = level_json(entry.origin->file, entry.level, entry.origin->game->rules(), batch.notation());
  add_status(object, name_of(verdict.status), verdict.reason);
  add_solution(object, verdict);
  object["remarks"] = verdict.remarks;
  add_effort(object, verdict);
  return object;
}

}  // namespace levelsmith::cli
