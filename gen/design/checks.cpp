#include "gen/design/checks.h"

#include <utility>

#include "gen/design/prove.h"
#include "gen/design/tuning.h"

namespace levelsmith {
namespace {

constexpr Rejection kTooLargeToProve{.cause = kUnprovedCause, .too_large = true};

// The least holds for what is proved, and the most for the solution.
std::optional<Rejection> check_pushes(const Request& request, const Verdict& verdict) {
  const bool is_bounded = verdict.metric != Metric::kPushes || verdict.lower_bound >= request.pushes.low;
  if (is_bounded && request.pushes.contains(verdict.solution->pushes)) return std::nullopt;
  return Rejection{"pushes out of range"};
}

// Checks the candidate against the formula, and proves its optimum into `verdict`.
std::optional<Rejection> verify_candidate(const UnitContext& unit, const Candidate& candidate,
                                          Verdict& verdict) {
  if (!unit.designer.admits(candidate.rows)) return Rejection{"not a model of the formula"};
  const bool needs_optimum = candidate.needs_optimum || unit.request.optimal || unit.request.moves != Range{};
  const auto aim = needs_optimum ? Question::Aim::kOptimum : Question::Aim::kAuto;
  verdict = prove(unit.game.engine(), candidate.rows,
                  {aim, {}, unit.request.variant, candidate.proof_expansions}, unit.budget);
  unit.designer.spend(verdict.effort.generated * 4);
  if (verdict.status == Status::kUnknown && unit.request.keeps_unproved) {
    verdict =
        prove(unit.game.engine(), candidate.rows,
              {Question::Aim::kAuto, {}, unit.request.variant, candidate.proof_expansions}, unit.budget);
    unit.designer.spend(verdict.effort.generated * 4);
    if (verdict.status == Status::kUnknown)
      return Rejection{.cause = "too large to solve", .too_large = true};
  }
  if (verdict.status == Status::kUnknown) return kTooLargeToProve;
  if (verdict.status != Status::kSolvable) {
    unit.designer.learn(candidate.rows, verdict);
    return Rejection{"unsolvable"};
  }
  return check_pushes(unit.request, verdict);
}

std::optional<Rejection> grade_candidate(const UnitContext& unit, const Rows& level, Verdict& verdict) {
  verdict.difficulty =
      grade_level(unit.game.engine(), level, unit.request.variant, unit.request.grading, unit.budget);
  unit.designer.spend(verdict.difficulty->effort);
  const Score score = verdict.difficulty->score;
  if (verdict.difficulty->guessed && !(unit.request.keeps_unproved && unit.designer.trusts_guess(score)))
    return Rejection{.cause = kUngradedCause, .too_large = true};
  if (score.value() < unit.band.low) return Rejection{"too easy", score.value()};
  if (score.value() > unit.band.high) return Rejection{"too hard", score.value()};
  if (const auto flaw = unit.designer.find_flaw(level, verdict)) return Rejection{*flaw};
  return std::nullopt;
}

// Settles which solution is stored. Bounds hold for the fewest there are, and for that solution too.
std::optional<Rejection> choose_solution(const UnitContext& unit, const Candidate& candidate,
                                         Verdict& verdict) {
  const Request& request = unit.request;
  const auto prove_fewest = [&](Metric metric) {
    Verdict proof =
        prove(unit.game.engine(), candidate.rows,
              {Question::Aim::kOptimum, metric, request.variant, candidate.proof_expansions}, unit.budget);
    unit.designer.spend(proof.effort.generated * 4);
    proof.difficulty = verdict.difficulty;
    return proof;
  };
  if (request.optimal.value_or(verdict.metric) != verdict.metric) {
    verdict = prove_fewest(*request.optimal);
    if (!verdict.optimal) return kTooLargeToProve;
  } else if (!candidate.known_solution) {
    unit.designer.spend(
        shorten_solution(unit.game.engine(), candidate.rows, request.variant, unit.budget, verdict) * 4);
  }
  if (const auto rejection = check_pushes(request, verdict)) return rejection;
  if (!request.moves.contains(verdict.solution->moves)) return Rejection{"moves out of range"};
  if (request.moves.low == 0 || verdict.metric == Metric::kMoves) return std::nullopt;
  const Verdict by_moves = prove_fewest(Metric::kMoves);
  if (by_moves.lower_bound >= request.moves.low) return std::nullopt;
  return by_moves.solution ? Rejection{"moves out of range"} : kTooLargeToProve;
}

std::optional<Rejection> verify_and_grade(const UnitContext& unit, Candidate& candidate, Verdict& verdict) {
  if (const auto rejection = verify_candidate(unit, candidate, verdict)) return rejection;
  const Rows tight = unit.request.is_polished() && verdict.optimal
                         ? unit.designer.tighten(candidate.rows, verdict)
                         : candidate.rows;
  if (std::exchange(candidate.rows, tight) != tight) {
    if (const auto rejection = verify_candidate(unit, candidate, verdict)) return rejection;
  }
  return grade_candidate(unit, candidate.rows, verdict);
}

// A large level comes with a solution, and costs less to grade than to shorten and prove.
std::optional<Rejection> grade_and_verify(const UnitContext& unit, const Candidate& candidate,
                                          Verdict& verdict) {
  if (!unit.designer.admits(candidate.rows)) return Rejection{"not a model of the formula"};
  const std::int64_t pushes =
      unit.game.rules().replay(candidate.rows, *candidate.known_solution, unit.request.variant).pushes;
  const bool is_too_long = pushes - pushes / 8 > unit.request.pushes.high;  // Shortening saves little.
  if (is_too_long || pushes < unit.request.pushes.low)
    return Rejection{.cause = "pushes out of range", .too_large = is_too_long};
  if (const auto rejection = grade_candidate(unit, candidate.rows, verdict)) return rejection;
  const Difficulty difficulty = *verdict.difficulty;
  verdict = prove(unit.game.engine(), candidate.rows,
                  {.aim = Question::Aim::kShortest,
                   .metric = {},
                   .variant = unit.request.variant,
                   .known = candidate.known_solution,
                   .most_ticks = candidate.proof_ticks},
                  unit.budget);
  verdict.difficulty = difficulty;
  unit.designer.spend(candidate.proof_ticks / tuning::kTicksPerPosition);
  if (!verdict.optimal && !unit.request.keeps_unproved) return kTooLargeToProve;
  return std::nullopt;
}

}  // namespace

std::optional<Rejection> examine(const UnitContext& unit, Candidate candidate, GradedLevel& level) {
  const std::optional<Rejection> fault = candidate.known_solution
                                             ? grade_and_verify(unit, candidate, level.verdict)
                                             : verify_and_grade(unit, candidate, level.verdict);
  if (fault) return fault;
  // An exact grade shows that the optimum is within reach.
  if (candidate.needs_optimum && !level.verdict.optimal && !level.verdict.difficulty->estimated)
    return kTooLargeToProve;
  level.rows = candidate.rows;
  if (const auto rejection = choose_solution(unit, candidate, level.verdict)) return rejection;
  if (unit.request.is_polished() && unit.designer.is_dull(level.rows, level.verdict))
    level.standing = GradedLevel::Standing::kDull;
  level.fingerprints = unit.game.fingerprints(level.rows, unit.request.variant);
  return std::nullopt;
}

}  // namespace levelsmith
