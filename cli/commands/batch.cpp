#include "cli/commands/batch.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include "cli/output/joined_output.h"
#include "cli/output/terminal.h"
#include "search/shared_memory.h"
#include "support/error.h"
#include "support/file.h"
#include "support/in_order.h"
#include "support/text.h"
#include "verify/stored_solutions.h"

namespace levelsmith::cli {
namespace {

constexpr double kUsualSeconds = 10;
constexpr double kSecondsForNamedOptimum = 60;

bool is_regular_file(const std::string& path) {
  std::error_code error;
  return path != "-" && std::filesystem::is_regular_file(path, error);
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

// Returns whether levels are to be written.
bool Batch::open_output() {
  if (!levels || parser->count("--output") == 0) {
    for (const char* option : {"--format", "--trim", "--boxoban-size", "--actions"}) {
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
  // A fault late in a file would cost all the work before it, so files that can be read twice are tried
  // first.
  if (std::ranges::all_of(files, is_regular_file)) {
    LevelSource trial(files, common, positions);
    trial.keep_others();
    trial.keep_quiet();
    while (const std::optional<Entry> entry = trial.next()) JoinedOutput::check(*entry);
  }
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
  const std::atomic<bool>& interrupted =
      common.terminal->interrupts(joined || question.aim == Question::Aim::kShortest);
  SharedMemory memory(common.search_bytes());
  SpareThreads threads(common.jobs);
  OutputFile output = common.terminal->open_results();
  Progress progress("levels done", std::nullopt, *common.terminal);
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
  const auto print = [&](const std::string& text) {
    if (joined && levels->path() == "-") return common.terminal->tell(trim(text));
    try {
      output.write(text);
      output.flush();
    } catch (const ClosedPipe&) {
      if (!joined) throw;  // The file is still wanted.
    }
  };
  const auto commit = [&](const Judged& judged) {
    const auto hidden = progress.hide();
    if (joined) joined->write(judged.entry);
    if (!judged.entry.error.empty()) {
      common.terminal->complain(judged.entry.error);
      code = ExitCode::kUnusable;
      return;
    }
    if (!judged.verdict) return;
    if (judged.verdict->warning)
      common.terminal->warn(fmt::format("{}: {}", judged.entry.place(), *judged.verdict->warning));
    print(judged.text);
    totals.add(*judged.verdict);
    progress.set(totals.levels);
    code = worse_of(code, exit_code_of(*judged.verdict));
  };
  const auto next = [&] { return interrupted && !joined ? std::nullopt : source.next(); };
  run_in_order(common.jobs, static_cast<std::size_t>(common.jobs) * 128, next, work, commit);
  const auto hidden = progress.hide();
  if (joined) joined->commit();
  if (totals.levels > 1 && !common.json) common.terminal->tell(totals.text(seconds_since(start)));
  if (!interrupted) return code;
  common.terminal->tell(joined
                            ? "Interrupted. The output has all the levels, with the solutions found so far."
                            : "Interrupted.");
  return worse_of(code, ExitCode::kUndecided);
}

}  // namespace levelsmith::cli
