#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "search/astar.h"
#include "support/text.h"
#include "verify/engine.h"

namespace levelsmith {

inline void record_exhaustion(Finding& finding) {
  finding.refute({fmt::format("every way to play ends in a deadlock ({} searched)",
                              counted(finding.effort.expanded, "position"))});
}

// One run of A*, recorded in `finding`. `write` turns a path into the game's notation. Returns whether it
// ended.
template <search::Problem P, class Write>
bool run_astar(P& problem, search::Weights weights, std::int64_t expansions, Budget& budget, Finding& finding,
               Write write) {
  constexpr std::int64_t kSlice = 256;
  const bool exact = weights.cost == weights.estimate;
  search::AStar<P> astar(problem, budget, finding.effort, weights);
  search::Outcome outcome = search::Outcome::kUnfinished;
  for (std::int64_t slice = 1; outcome == search::Outcome::kUnfinished && expansions > 0; slice = kSlice) {
    outcome = astar.run(std::min(slice, expansions));
    expansions -= slice;
    if (exact) finding.lower_bound = std::max(finding.lower_bound, astar.lower_bound());
  }
  if (outcome == search::Outcome::kExhausted) record_exhaustion(finding);
  if (outcome == search::Outcome::kFound) {
    finding.solution = write(astar.path());
    finding.status = Status::kSolvable;
    finding.optimal = exact;
  }
  return outcome != search::Outcome::kUnfinished;
}

// Answers any question with A* alone. For kAuto: a first try at the optimum, then a greedy search for any
// solution, then the optimum again for most of the time that is left.
template <search::Problem P, class Write>
void answer_by_astar(P& problem, const Question& question, Budget& budget, Finding& finding, Write write) {
  constexpr std::int64_t kFirstTry = 100'000;
  constexpr search::Weights kGreedy{1, 5};
  constexpr double kShareForProof = 0.8;  // The rest is for grading.
  const std::int64_t most = question.most_expansions;
  if (question.aim == Question::Aim::kOptimum) {
    run_astar(problem, {}, most, budget, finding, write);
    return;
  }
  if (question.aim != Question::Aim::kAny &&
      run_astar(problem, {}, std::min(kFirstTry, most), budget, finding, write)) {
    return;
  }
  run_astar(problem, kGreedy, most, budget, finding, write);
  if (question.aim == Question::Aim::kAny || finding.status != Status::kSolvable) return;
  Budget proof = budget;
  if (const auto left = budget.seconds_left(); left && !question.is_counted())
    proof.with_seconds(*left * kShareForProof);
  run_astar(problem, {}, most, proof, finding, write);
}

}  // namespace levelsmith
