#include "gen/design/checks.h"

#include <utility>

#include "gen/design/prove.h"

namespace levelsmith {
namespace {

// Checks the candidate against the formula, and proves its optimum into `verdict`.
std::optional<Rejection> verify_candidate(const UnitContext& unit, const Candidate& candidate,
                                          Verdict& verdict) {
  if (!unit.designer.admits(candidate.rows)) return Rejection{"not a model of the formula"};
  const bool needs_optimum = candidate.needs_optimum || unit.request.optimal || unit.request.moves != Range{};
  const auto aim = needs_optimum ? Question::Aim::kOptimum : Question::Aim::kAuto;
  verdict = prove(unit.game.engine(), candidate.rows,
                  {aim, {}, unit.request.variant, candidate.proof_expansions}, unit.budget);
  unit.designer.spend(verdict.effort.generated * 4);
  if (verdict.status == Status::kUnknown)
    return Rejection{.cause = "too large to prove optimal", .too_large = true};
  if (verdict.status != Status::kSolvable) {
    unit.designer.learn(candidate.rows, verdict);
    return Rejection{"unsolvable"};
  }
  if (!unit.request.pushes.contains(verdict.solution->pushes)) return Rejection{"pushes out of range"};
  return std::nullopt;
}

std::optional<Rejection> grade_candidate(const UnitContext& unit, const Rows& level, Verdict& verdict) {
  verdict.difficulty =
      grade_level(unit.game.engine(), level, unit.request.variant, unit.request.grading, unit.budget);
  unit.designer.spend(verdict.difficulty->effort);
  if (verdict.difficulty->guessed) return Rejection{.cause = "too large to grade", .too_large = true};
  const Score score = verdict.difficulty->score;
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
  const Rejection too_large{.cause = "too large to prove optimal", .too_large = true};
  if (request.optimal.value_or(verdict.metric) != verdict.metric) {
    verdict = prove_fewest(*request.optimal);
    if (!verdict.optimal) return too_large;
  } else {
    unit.designer.spend(
        shorten_solution(unit.game.engine(), candidate.rows, request.variant, unit.budget, verdict) * 4);
  }
  if (!request.pushes.contains(verdict.solution->pushes)) return Rejection{"pushes out of range"};
  if (!request.moves.contains(verdict.solution->moves)) return Rejection{"moves out of range"};
  if (request.moves.low == 0 || verdict.metric == Metric::kMoves) return std::nullopt;
  const Verdict by_moves = prove_fewest(Metric::kMoves);
  if (by_moves.lower_bound >= request.moves.low) return std::nullopt;
  return by_moves.solution ? Rejection{"moves out of range"} : too_large;
}

}  // namespace

std::optional<Rejection> examine(const UnitContext& unit, Candidate candidate, GradedLevel& level) {
  if (const auto rejection = verify_candidate(unit, candidate, level.verdict)) return rejection;
  level.rows =
      unit.request.is_polished() ? unit.designer.tighten(candidate.rows, level.verdict) : candidate.rows;
  if (std::exchange(candidate.rows, level.rows) != level.rows) {
    if (const auto rejection = verify_candidate(unit, candidate, level.verdict)) return rejection;
  }
  if (const auto rejection = grade_candidate(unit, level.rows, level.verdict)) return rejection;
  if (const auto rejection = choose_solution(unit, candidate, level.verdict)) return rejection;
  if (unit.request.is_polished() && unit.designer.is_dull(level.rows, level.verdict))
    level.standing = GradedLevel::Standing::kDull;
  level.fingerprints = unit.game.fingerprints(level.rows, unit.request.variant);
  return std::nullopt;
}

}  // namespace levelsmith
