#include "gen/design/unit_context.h"

#include <algorithm>

#include "gen/design/tuning.h"

namespace levelsmith {

std::optional<Rejection> UnitContext::count(std::optional<Rejection> rejection) const {
  ++result.tally.candidates;
  if (rejection) result.tally.reject(rejection->cause);
  return rejection;
}

Target UnitContext::first_target() const {
  Target target{.required = band.low > 0,
                .pushes = request.pushes,
                .moves = request.moves,
                .takes_any_start = request.allows_twins && band == Band{}};
  if (band != Band{})
    target.score = band.low + (band.high - band.low) *
                                  (tuning::kLowestInBand + tuning::kShareOfBand * random.fraction());
  if (request.is_polished())
    target.liked_pushes = tuning::kFewestGoodPushes + random.between(1, tuning::kLikedPushesMore);
  return target;
}

void UnitContext::run(const std::function<double()>& follow_a_lineage) const {
  const std::int64_t most = std::min(tuning::kLevelsPerUnit, request.count);
  double least_shortfall = request.method == Request::Method::kFilter ? 0 : Candidate::kUseless;
  while (meter.effort() < tuning::kUnitEffort && std::ssize(result.levels) < most)
    least_shortfall = std::min(least_shortfall, follow_a_lineage());
  result.wasted_effort = std::max(1.0, static_cast<double>(meter.effort()) / tuning::kEffortPerWaste) *
                         std::clamp(least_shortfall / tuning::kShortfallPerWaste, 1.0, tuning::kWidestMiss);
}

}  // namespace levelsmith
