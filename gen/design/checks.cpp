#include "gen/design/checks.h"

#include "gen/design/prove.h"

namespace levelsmith {
namespace {

// Checks the candidate against the formula, and proves its optimum into `verdict`.
std::optional<Rejection> verify_candidate(const UnitContext& unit, const Candidate& candidate,
                                          Verdict& verdict) {
  if (!unit.designer.admits(candidate.rows)) return Rejection{"not a model of the formula"};
  const auto aim = candidate.needs_optimum ? Question::Aim::kOptimum : Question::Aim::kAuto;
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
  if (unit.grade && score.grade() != *unit.grade)
    return Rejection{score.grade() < *unit.grade ? "too easy" : "too hard", score.value()};
  if (const auto flaw = unit.designer.find_flaw(level, verdict)) return Rejection{*flaw};
  return std::nullopt;
}

void choose_solution(const UnitContext& unit, const Rows& level, Verdict& verdict) {
  unit.designer.spend(
      shorten_solution(unit.game.engine(), level, unit.request.variant, unit.budget, verdict) * 4);
}

}  // namespace

std::optional<Rejection> examine(const UnitContext& unit, const Candidate& candidate, GradedLevel& level) {
  level.rows = candidate.rows;
  if (const auto rejection = verify_candidate(unit, candidate, level.verdict)) return rejection;
  if (const auto rejection = grade_candidate(unit, level.rows, level.verdict)) return rejection;
  choose_solution(unit, level.rows, level.verdict);
  level.fingerprints = unit.game.fingerprints(level.rows, unit.request.variant);
  return std::nullopt;
}

}  // namespace levelsmith
