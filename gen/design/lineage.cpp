#include "gen/design/lineage.h"

#include <algorithm>

#include "gen/design/tuning.h"
#include "search/annealing.h"

namespace levelsmith {
namespace {

int most_stalled_steps(const Request& request) {
  const int pushes =
      std::clamp(request.pushes.low, tuning::kPushesOfAShortClimb, tuning::kPushesOfTheLongestClimb);
  return tuning::kStalledSteps + tuning::kStalledStepsPerPush * (pushes - tuning::kPushesOfAShortClimb);
}

}  // namespace

Lineage::Lineage(const UnitContext& unit, Designer& designer, Rows layout)
    : unit_(unit),
      designer_(designer),
      target_(unit.first_target()),
      wanted_score_(target_.score),
      layout_(std::move(layout)) {
  candidate_ = evaluate(layout_);
  const bool worth_mending = target_.required || target_.pushes.low > 0 || target_.moves.low > 0 ||
                             candidate_.shortfall < tuning::kWorthMending ||
                             unit.random.chance(tuning::kMendedAnyway);
  last_effort_ = designer.effort() + (worth_mending ? tuning::kLineageEffort : 0);
}

const Candidate* Lineage::search() {
  while (rounds_++ < tuning::kVerdictsPerLineage) {
    if (climb()) return &candidate_;
    if (!target_.required || !candidate_.known_solvable || candidate_.shortfall > tuning::kNearEnoughToGrade)
      break;
    retarget(Candidate::kFarAbove, false, true);
  }
  return nullptr;
}

void Lineage::correct(const Rejection& rejection) {
  const Rows refused = candidate_.rows;
  if (rejection.score) {
    const double miss = wanted_score_ - *rejection.score;
    retarget(candidate_.surrogate + miss * tuning::kCorrection, unit_.band.low > 0);
  } else if (rejection.too_large) {
    retarget(candidate_.surrogate - tuning::kRetreat, false);
  }
  if (candidate_.rows == refused) candidate_.shortfall = std::max(candidate_.shortfall, tuning::kNudge);
}

void Lineage::retarget(double score, bool required, bool by_true_score) {
  target_.score = score;
  target_.required = required;
  by_true_score_ = by_true_score;
  candidate_ = evaluate(layout_);
}

Candidate Lineage::evaluate(const Rows& layout) {
  Candidate found = designer_.find_candidate(layout, target_);
  ++unit_.result.tally.layouts;
  if (by_true_score_) {
    if (!found.known_solvable) return {};
    const Difficulty difficulty = grade_level(unit_.game.engine(), designer_.roughly_tightened(found.rows),
                                              unit_.request.variant, unit_.request.grading, unit_.budget);
    designer_.spend(difficulty.effort * tuning::kEffortPerGradedPosition);
    found.shortfall += std::max(0.0, unit_.band.low - difficulty.score.value());
  }
  least_shortfall_ = std::min(least_shortfall_, found.shortfall);
  return found;
}

// Mutates the layout until its candidate meets the target, or long gets no nearer. Returns whether the best
// layout seen meets the target.
bool Lineage::climb() {
  struct Step {
    double merit;
    Rows layout;
    Candidate candidate{};
  };
  const int most_stalled = most_stalled_steps(unit_.request);
  int stalled = 0;
  const auto goes_on = [&](const Step& here) {
    return here.merit < 0 && stalled++ < most_stalled && designer_.effort() < last_effort_;
  };
  const auto mutate = [&](const Step& here, search::MeritBar&) -> std::optional<Step> {
    std::optional<Rows> changed = designer_.mutate(here.layout);
    if (!changed) return std::nullopt;
    Candidate found = evaluate(*changed);
    return Step{-found.shortfall, std::move(*changed), std::move(found)};
  };
  const auto keep_if_best = [&](const Step& here) {
    if (here.candidate.shortfall >= candidate_.shortfall) return;
    layout_ = here.layout;
    candidate_ = here.candidate;
    stalled = 1;
  };
  search::anneal(Step{-candidate_.shortfall, layout_}, tuning::kTemperature, unit_.random, goes_on, mutate,
                 keep_if_best);
  return candidate_.shortfall <= 0;
}

}  // namespace levelsmith
