#include "gen/design/checks.h"

#include <utility>

#include "gen/design/prove.h"
#include "gen/design/tuning.h"

namespace levelsmith {
namespace {

// The least holds for what is proved, and the most for the solution.
std::optional<Rejection> check_pushes(const Request& request, const Verdict& verdict) {
  const bool is_bounded = verdict.metric != Metric::kPushes || verdict.lower_bound >= request.pushes.low;
  if (is_bounded && request.pushes.contains(verdict.solution->pushes)) return std::nullopt;
  return Rejection{"pushes out of range"};
}

Verdict ask(const UnitContext& unit, const Rows& level, Question::Aim aim, std::optional<Metric> metric,
            std::int64_t most_expansions) {
  Verdict verdict =
      prove(unit.game.engine(), level, {aim, metric, unit.request.variant, most_expansions}, unit.budget);
  unit.meter.spend(verdict.effort.generated * tuning::kEffortPerProofPosition);
  return verdict;
}

// Checks the candidate against the formula, and proves its optimum into `verdict`.
std::optional<Rejection> verify_candidate(const UnitContext& unit, Designer& designer,
                                          const Candidate& candidate, Verdict& verdict) {
  if (!designer.admits(candidate.rows)) return kNoModel;
  const bool needs_optimum = candidate.needs_optimum || unit.request.optimal || unit.request.moves != Range{};
  const auto aim = needs_optimum ? Question::Aim::kOptimum : Question::Aim::kAuto;
  verdict = ask(unit, candidate.rows, aim, {}, candidate.proof_expansions);
  if (verdict.status == Status::kUnknown && unit.request.keeps_unproved) {
    verdict = ask(unit, candidate.rows, Question::Aim::kAuto, {}, candidate.proof_expansions);
    if (verdict.status == Status::kUnknown)
      return Rejection{.cause = "too large to solve", .too_large = true};
  }
  if (verdict.status == Status::kUnknown) return kTooLargeToProve;
  if (verdict.status != Status::kSolvable) {
    designer.learn(candidate.rows, verdict);
    return Rejection{"unsolvable"};
  }
  return check_pushes(unit.request, verdict);
}

}  // namespace

std::optional<Rejection> check_grade(const UnitContext& unit, const Rows& level, bool trusts_guesses,
                                     Verdict& verdict) {
  verdict.difficulty =
      grade_level(unit.game.engine(), level, unit.request.variant, unit.request.grading, unit.budget);
  unit.meter.spend(verdict.difficulty->effort);
  const Score score = verdict.difficulty->score;
  // A level for which the grader finds no solution is no easy one.
  const bool is_believed = trusts_guesses || score.grade() == Grade::kExpert;
  if (verdict.difficulty->guessed && !(unit.request.keeps_unproved && is_believed))
    return Rejection{.cause = kUngradedCause, .too_large = true};
  if (score.value() < unit.band.low) return Rejection{"too easy", score.value()};
  if (score.value() > unit.band.high) return Rejection{"too hard", score.value()};
  return std::nullopt;
}

std::optional<Rejection> choose_solution(const UnitContext& unit, const Rows& level,
                                         std::int64_t most_expansions, Verdict& verdict) {
  const Request& request = unit.request;
  const auto prove_fewest = [&](Metric metric) {
    Verdict proof = ask(unit, level, Question::Aim::kOptimum, metric, most_expansions);
    proof.difficulty = verdict.difficulty;
    return proof;
  };
  if (request.optimal.value_or(verdict.metric) != verdict.metric) {
    verdict = prove_fewest(*request.optimal);
    if (!verdict.optimal) return kTooLargeToProve;
  }
  if (const auto rejection = check_pushes(request, verdict)) return rejection;
  if (!request.moves.contains(verdict.solution->moves)) return Rejection{"moves out of range"};
  if (request.moves.low == 0 || verdict.metric == Metric::kMoves) return std::nullopt;
  const Verdict by_moves = prove_fewest(Metric::kMoves);
  if (by_moves.lower_bound >= request.moves.low) return std::nullopt;
  return by_moves.solution ? Rejection{"moves out of range"} : kTooLargeToProve;
}

std::optional<Rejection> examine(const UnitContext& unit, Designer& designer, Candidate candidate,
                                 GradedLevel& level) {
  const Request& request = unit.request;
  Verdict& verdict = level.verdict;
  if (const auto rejection = verify_candidate(unit, designer, candidate, verdict)) return rejection;
  level.rows =
      request.is_polished() && verdict.optimal ? designer.tighten(candidate.rows, verdict) : candidate.rows;
  if (std::exchange(candidate.rows, level.rows) != level.rows) {
    if (const auto rejection = verify_candidate(unit, designer, candidate, verdict)) return rejection;
  }
  if (const auto rejection = check_grade(unit, level.rows, designer.trusts_guesses(), verdict))
    return rejection;
  if (const auto flaw = designer.find_flaw(level.rows, verdict)) return Rejection{*flaw};
  // An exact grade shows that the optimum is within reach.
  if (candidate.needs_optimum && !verdict.optimal && !verdict.difficulty->estimated) return kTooLargeToProve;
  if (request.optimal.value_or(verdict.metric) == verdict.metric)
    unit.meter.spend(shorten_solution(unit.game.engine(), level.rows, request.variant, unit.budget, verdict) *
                     tuning::kEffortPerProofPosition);
  if (const auto rejection = choose_solution(unit, level.rows, candidate.proof_expansions, verdict))
    return rejection;
  if (request.is_polished() && designer.is_dull(level.rows, verdict))
    level.standing = GradedLevel::Standing::kDull;
  level.fingerprints = unit.game.fingerprints(level.rows, request.variant);
  return std::nullopt;
}

}  // namespace levelsmith
