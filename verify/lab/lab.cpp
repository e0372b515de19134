#include "verify/lab/lab.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/error.h"
#include "support/text.h"
#include "verify/astar_answer.h"

namespace levelsmith {
namespace {

template <class Info>
int place_of(std::string_view name, std::span<const Info> known, std::string_view option,
             const Engine& engine) {
  const auto found = std::ranges::find(known, name, &Info::name);
  if (found != known.end()) return static_cast<int>(found - known.begin());
  std::vector<std::string_view> names;
  for (const Info& info : known) names.push_back(info.name);
  throw InputError(fmt::format("{}: {} has no '{}'; it has {}", option, engine.rules().name(),
                               printable(name), names.empty() ? "none" : join(names, ", ")));
}

int heuristic_of(const Engine& engine, const Method& method) {
  return method.heuristic.empty()
             ? 0
             : place_of(method.heuristic, engine.lab().heuristics(), "--heuristic", engine);
}

}  // namespace

void check_method(const Engine& engine, const Method& method) {
  heuristic_of(engine, method);
  for (const std::string& test : method.deadlock_tests.value_or(std::vector<std::string>{})) {
    place_of(test, engine.lab().deadlock_tests(), "--deadlocks", engine);
  }
}

void solve_in_lab(const Engine& engine, const Rows& rows, const Question& question, Budget& budget,
                  Finding& finding) {
  using Finds = search::AlgorithmInfo::Finds;
  const search::Strategy& strategy = question.method->strategy;
  const int heuristic = strategy.info().informed ? heuristic_of(engine, *question.method) : -1;
  const std::unique_ptr<LabSpace> space = engine.lab().space(rows, question, heuristic, budget);
  if (const std::optional<Refutation> refutation = space->refutation()) return finding.refute(*refutation);
  const search::Result result = search::run(strategy, *space, budget, finding.effort);
  if (result.outcome == search::Outcome::kExhausted) return record_exhaustion(finding);
  if (result.outcome == search::Outcome::kUnfinished) {
    finding.reason =
        fmt::format("the depth limit of {} cut the search off", strategy.depth_limit.value_or(0));
    return;
  }
  finding.solution = space->write(result.path);
  finding.status = Status::kSolvable;
  const bool admissible =
      heuristic < 0 ||
      std::ranges::count(engine.lab().heuristics()[heuristic].admissible_for, *question.metric) > 0;
  finding.optimal = admissible && (strategy.finds() == Finds::kCheapest ||
                                   (strategy.finds() == Finds::kFewestSteps && space->has_equal_steps()));
}

double distance_between(Cell one, Cell other, bool euclidean) {
  const int rows = std::abs(one.row - other.row);
  const int columns = std::abs(one.column - other.column);
  return euclidean ? std::sqrt(rows * rows + columns * columns) : rows + columns;
}

}  // namespace levelsmith
