#include "core/compare.h"

#include <deque>

#include "search/shared_memory.h"
#include "support/in_order.h"
#include "verify/lab/lab.h"

namespace levelsmith::core {
namespace {

// The first has no method: the game's own search finds the optimum to measure the others by.
std::deque<MethodRun> runs_on(Entry read, const MethodChoice& choice) {
  const Engine& engine = read.origin->game->engine();
  std::vector<std::string> heuristics;
  for (const HeuristicInfo& info : engine.lab().heuristics()) heuristics.emplace_back(info.name);
  const auto entry = std::make_shared<const Entry>(std::move(read));
  std::deque<MethodRun> runs{{entry, std::nullopt}};
  for (Method& method : choice.methods(heuristics)) {
    check_method(engine, method);
    runs.push_back({entry, std::move(method)});
  }
  return runs;
}

MethodRun carry_out(MethodRun run, const CompareRequest& request, SharedMemory& memory) {
  constexpr double kSecondsForARun = 10;
  const Engine& engine = run.entry->origin->game->engine();
  Question question = question_for(request.question, *run.entry->origin, request.settings);
  question.aim = Question::Aim::kOptimum;
  question.metric = question.metric.value_or(engine.lab().metric());
  question.method = run.method;
  run.verdict = memory.run(request.settings.seconds.value_or(kSecondsForARun), [&](Budget& budget) {
    MemoryPool own(budget.memory());
    Verdict verdict = solve_level(engine, run.entry->level, question, budget.with_memory(&own));
    run.megabytes = static_cast<double>(own.peak()) / (1 << 20);
    return verdict;
  });
  if (run.verdict.optimal) run.optimum = run.verdict.lower_bound;
  return run;
}

}  // namespace

Outcome compare(const CompareRequest& request, Host& host, const std::function<void(MethodRun)>& on_run) {
  LevelSource source(request.files, request.settings, host, request.positions);
  SharedMemory memory(request.settings.search_bytes());
  const std::unique_ptr<Progress> progress = host.start_progress("runs", std::nullopt);
  Outcome outcome = Outcome::kYes;
  std::deque<MethodRun> waiting;
  std::int64_t done = 0;
  std::optional<std::int64_t> optimum;

  const auto next = [&]() -> std::optional<MethodRun> {
    while (waiting.empty()) {
      std::optional<Entry> read = source.next();
      if (!read) return std::nullopt;
      if (read->error.empty()) {
        waiting = runs_on(std::move(*read), request.methods);
      } else {
        host.complain(read->error);
        outcome = Outcome::kUnusable;
      }
    }
    MethodRun run = std::move(waiting.front());
    waiting.pop_front();
    return run;
  };
  const auto work = [&](MethodRun& run) { return carry_out(std::move(run), request, memory); };
  run_in_order(request.settings.jobs, request.settings.window(), next, work, [&](MethodRun run) {
    if (!run.method) {
      optimum = run.optimum;
      return;
    }
    if (!run.optimum) run.optimum = optimum;
    outcome = worse_of(outcome, outcome_of(run.verdict));
    on_run(std::move(run));
    progress->set(++done);
  });
  return outcome;
}

}  // namespace levelsmith::core
