#include "core/judge.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/files/joined_output.h"
#include "search/shared_memory.h"
#include "support/error.h"
#include "support/in_order.h"
#include "support/system/paths.h"
#include "verify/lab/lab.h"
#include "verify/stored_solutions.h"

namespace levelsmith::core {
namespace {

constexpr double kUsualSeconds = 10;
constexpr double kSecondsForNamedOptimum = 60;

bool can_be_read_twice(const std::string& path) {
  return path != "-" && is_regular_file(path);
}

void check_judging(JudgeRequest& request) {
  if (request.task == Task::kOptimize) request.question.aim = Question::Aim::kShortest;
  request.settings.expected.may_mix_games = !request.output.path;
  if (request.method.any_given()) {
    const std::vector<Method> methods = request.method.methods({"all"});
    if (methods.size() > 1) throw InputError("solve takes one method; compare takes lists");
    if (request.question.is_counted())
      throw InputError("--position-limit is for the solver, not for a textbook algorithm");
    request.question.method = methods[0];
  }
  if (request.writes_course_files && std::ranges::count(request.files, "-") > 0)
    throw InputError("--course-files needs a map in a file");
  for (const char* option : {"format", "trim", "boxoban-size", "actions"}) {
    if (!request.output.path && request.settings.named.contains(option))
      throw InputError(fmt::format("--{} needs -o", option));
  }
  for (const std::string& file : request.files) {
    refuse_overwrite("-", file);
    if (request.output.path) refuse_overwrite(*request.output.path, file);
  }
}

// A fault late in a file would cost all the work before it, so files that can be read twice are tried first.
void try_reading(const JudgeRequest& request) {
  if (!std::ranges::all_of(request.files, can_be_read_twice)) return;
  Host silent;
  LevelSource trial(request.files, request.settings, silent, request.positions);
  trial.keep_others();
  while (const std::optional<Entry> entry = trial.next()) JoinedOutput::check(*entry);
}

Verdict solve_and_shorten(const Engine& engine, const Level& level, const Question& question,
                          Budget& budget) {
  const Clock::time_point start = Clock::now();
  Verdict verdict = solve_level(engine, level, question, budget);
  try {
    // A named optimum is answered as soon as it is proved.
    if (!question.method && question.aim == Question::Aim::kAuto)
      shorten_solution(engine, level.rows, question.variant, budget, verdict);
  } catch (const LimitReached&) {
    // The solution stands, with its needless steps.
  }
  verdict.seconds = seconds_since(start);
  return verdict;
}

Verdict verdict_on(const Entry& entry, const JudgeRequest& request, const Question& question,
                   Budget& budget) {
  const Engine& engine = entry.origin->game->engine();
  if (request.task == Task::kSolve) return solve_and_shorten(engine, entry.level, question, budget);
  if (request.task == Task::kOptimize) return optimize_level(engine, entry.level, question, budget);
  return verify_level(engine, entry.level, entry.origin->header, question, request.grading, budget);
}

// The first level's files are MAP.output and so on; a later one's are MAP.2.output.
void write_course_files(const Entry& entry, const Verdict& verdict) {
  const std::string number = entry.level.index == 1 ? "" : fmt::format(".{}", entry.level.index);
  for (const Game::CourseFile& wanted : entry.origin->game->course_files(entry.level.rows, verdict)) {
    OutputFile file(fmt::format("{}{}.{}", entry.origin->file, number, wanted.extension));
    file.write(wanted.text);
    file.commit();
  }
}

void count_verdict(const Verdict& verdict, JudgeResult& result) {
  ++result.levels;
  ++result.statuses[verdict.status];
  result.optimal += verdict.optimal;
  result.with_false_claims += !verdict.problems.empty();
  result.outcome = worse_of(result.outcome, outcome_of(verdict));
}

}  // namespace

Outcome outcome_of(const Verdict& verdict) {
  if (verdict.status == Status::kUnsolvable || verdict.status == Status::kInvalid ||
      !verdict.problems.empty())
    return Outcome::kNo;
  return verdict.status == Status::kUnknown || !verdict.unchecked.empty() ? Outcome::kUndecided
                                                                          : Outcome::kYes;
}

Question question_for(Question asked, const Origin& origin, const Settings& settings) {
  settings.refuse_foreign_options(*origin.game);
  refuse_foreign_metric("--optimal", asked.metric, *origin.game);
  if (asked.method) check_method(origin.game->engine(), *asked.method);
  asked.variant = origin.variant;
  return asked;
}

JudgeResult judge(JudgeRequest request, Host& host,
                  const std::function<void(const Entry&, const Verdict&)>& on_verdict) {
  struct Judged {
    Entry entry;
    std::optional<Verdict> verdict;
  };
  const Clock::time_point start = Clock::now();
  check_judging(request);
  const Settings& settings = request.settings;
  const double seconds = settings.seconds.value_or(
      request.question.aim == Question::Aim::kOptimum ? kSecondsForNamedOptimum : kUsualSeconds);
  LevelSource source(request.files, settings, host, request.positions);
  std::optional<JoinedOutput> joined;
  if (request.output.path) {
    joined.emplace(request.output, settings, host);
    try_reading(request);
    source.keep_others();
  }
  const std::atomic<bool>& interrupted = host.interrupts(joined || request.task == Task::kOptimize);
  SharedMemory memory(settings.search_bytes());
  SpareThreads threads(settings.jobs);
  const std::unique_ptr<Progress> progress = host.start_progress("levels done", std::nullopt);
  JudgeResult result;

  const auto work = [&](Entry& entry) {
    Judged judged{std::move(entry), {}};
    if (!judged.entry.error.empty() || !judged.entry.is_chosen || interrupted) return judged;
    const Origin& origin = *judged.entry.origin;
    const Engine& engine = origin.game->engine();
    const Question asked = question_for(request.question, origin, settings);
    try {
      judged.verdict = memory.run(seconds, [&](Budget& budget) {
        const SpareThreads::Loan own = threads.occupy();
        Verdict verdict =
            verdict_on(judged.entry, request, asked, budget.with_helpers(&threads).with_cancel(&interrupted));
        check_stricter_reading(engine, judged.entry.level, asked.variant, budget, verdict);
        return verdict;
      });
      if (request.writes_course_files && judged.verdict->solution)
        write_course_files(judged.entry, *judged.verdict);
      if (joined) store_solution(engine, *judged.verdict, asked.variant, origin.header, judged.entry.level);
    } catch (const InputError& error) {
      judged.entry.error = fmt::format("{}: {}", judged.entry.place(), error.what());
    }
    return judged;
  };
  const auto commit = [&](Judged judged) {
    const auto hidden = progress->hide();
    Entry& entry = judged.entry;
    if (joined) joined->write(entry);
    try {
      if (entry.error.empty() && judged.verdict) {
        if (judged.verdict->warning)
          host.warn(fmt::format("{}: {}", entry.place(), *judged.verdict->warning));
        on_verdict(entry, *judged.verdict);
        count_verdict(*judged.verdict, result);
      }
    } catch (const UnfitLevel& error) {
      entry.error = fmt::format("{}: {}", entry.place(), error.what());
    }
    progress->set(result.levels);
    if (entry.error.empty()) return;
    host.complain(entry.error);
    result.outcome = Outcome::kUnusable;
  };
  const auto next = [&] { return interrupted && !joined ? std::nullopt : source.next(); };
  run_in_order(settings.jobs, settings.window(), next, work, commit);
  const auto hidden = progress->hide();
  if (joined) joined->commit();
  result.seconds = seconds_since(start);
  result.was_interrupted = interrupted;
  if (interrupted) result.outcome = worse_of(result.outcome, Outcome::kUndecided);
  return result;
}

}  // namespace levelsmith::core
