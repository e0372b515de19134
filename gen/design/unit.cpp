#include "gen/design/unit.h"

#include <algorithm>

#include "gen/design/checks.h"
#include "gen/design/lineage.h"
#include "gen/design/tuning.h"

namespace levelsmith {
namespace {

// The generator's pipeline: propose, search, verify, grade, keep.
class Pipeline {
 public:
  Pipeline(const UnitContext& unit, std::vector<GradedLevel>& kept) : unit_(unit), kept_(kept) {}

  void run() {
    const std::int64_t most = std::min(tuning::kLevelsPerUnit, unit_.request.count);
    while (unit_.designer.effort() < tuning::kUnitEffort && std::ssize(kept_) < most) {
      const std::optional<Rows> layout = unit_.designer.propose();
      if (!layout) {
        give_up("no layout found");
      } else if (unit_.request.method == Request::Method::kFilter) {
        ++unit_.tally.layouts;
        if (GradedLevel level; !try_out({*layout}, level)) kept_.push_back(std::move(level));
      } else if (!anneals(unit_.request) || !anneal_from(*layout)) {
        search_from(*layout);
      }
    }
  }

  double wasted_effort() const {
    const double length =
        std::max(1.0, static_cast<double>(unit_.designer.effort()) / tuning::kEffortPerWaste);
    if (unit_.request.method == Request::Method::kFilter) return length;
    return length * std::clamp(least_shortfall_ / tuning::kShortfallPerWaste, 1.0, tuning::kWidestMiss);
  }

 private:
  // Returns false if the designer cannot.
  bool anneal_from(const Rows& layout) {
    const double pushes = unit_.request.pushes.low;
    std::optional<Annealed> annealed =
        unit_.designer.anneal(layout, {Measure::kPushes, pushes, tuning::kAnnealingEffort});
    if (!annealed) return false;
    unit_.tally.layouts += annealed->layouts;
    if (annealed->best) press_on(*annealed, pushes);
    const double shortfall = pushes - (annealed->best ? annealed->best->surrogate : 0);
    least_shortfall_ = std::min(least_shortfall_, shortfall / tuning::kAnnealedPushesPerShortfall);
    if (shortfall > 0) {
      give_up("no start that meets the aim");
    } else if (GradedLevel level; !try_out(*annealed->best, level)) {
      kept_.push_back(std::move(level));
    }
    return true;
  }

  // The nearer a lineage has come, the more slices it gets to go the rest of the way.
  void press_on(Annealed& annealed, double pushes) {
    const auto earned = [&] {
      return (annealed.best->surrogate / pushes - tuning::kShareToPressOn) * tuning::kSlicesPerShare;
    };
    for (int in_vain = 0; annealed.best->surrogate < pushes && in_vain < earned(); ++in_vain) {
      const Rows& from =
          in_vain == 0 || unit_.random.chance(tuning::kShareFromThePeak) ? annealed.peak : annealed.end;
      const Annealed next =
          unit_.designer.anneal(from, {Measure::kPushes, pushes, tuning::kFirstSliceEffort, false}).value();
      unit_.tally.layouts += next.layouts;
      if (next.end.empty()) return;
      annealed.end = next.end;
      if (!next.best || next.best->surrogate <= annealed.best->surrogate) continue;
      annealed = next;
      in_vain = -1;
    }
  }

  // A dull level is the lineage's only if no better one follows.
  void search_from(const Rows& layout) {
    Lineage lineage(unit_, layout);
    std::optional<GradedLevel> best;
    int dull = 0;
    while (const Candidate* candidate = lineage.search()) {
      GradedLevel level;
      const std::optional<Rejection> rejection = try_out(*candidate, level);
      if (!rejection && best) unit_.tally.reject("nothing to find");
      if (!rejection) best = std::move(level);
      if (!rejection &&
          (best->standing != GradedLevel::Standing::kDull || ++dull == tuning::kDullLevelsPerLineage))
        break;
      lineage.correct(rejection.value_or(Rejection{}));
    }
    if (best) {
      kept_.push_back(std::move(*best));
    } else {
      give_up("no start that meets the aim");
    }
    least_shortfall_ = best ? 0 : std::min(least_shortfall_, lineage.least_shortfall());
  }

  std::optional<Rejection> try_out(const Candidate& candidate, GradedLevel& level) {
    ++unit_.tally.candidates;
    const std::optional<Rejection> rejection = examine(unit_, candidate, level);
    if (rejection) unit_.tally.reject(rejection->cause);
    return rejection;
  }

  void give_up(std::string_view cause) {
    ++unit_.tally.candidates;
    unit_.tally.reject(cause);
  }

  const UnitContext& unit_;
  std::vector<GradedLevel>& kept_;
  double least_shortfall_ = Candidate::kUseless;
};

}  // namespace

Counts choose_counts(const Request& request, std::optional<Grade> grade, Random& random) {
  Counts counts;
  for (const auto& [name, range] : request.pieces) {
    double place = random.fraction();
    if (grade && request.grades.size() > 1)
      place = (place * 3 + static_cast<int>(*grade)) / (kGrades.size() + 2);
    counts[name] = range.low + static_cast<int>(place * (range.high - range.low + 1));
  }
  return counts;
}

bool anneals(const Request& request) {
  const bool is_open_ended = request.difficulty.high == Band{}.high && request.moves.high == Range{}.high &&
                             (request.grades.empty() || request.grades[0] == Grade::kExpert);
  return request.pushes.low >= tuning::kPushesToAnneal && is_open_ended &&
         request.method == Request::Method::kClimb;
}

UnitResult run_unit(const Game& game, const Request& request, std::optional<Grade> grade,
                    std::uint64_t number, Budget& budget) {
  Random random(combine(combine(request.seed, grade ? static_cast<int>(*grade) : kGrades.size()), number));
  const Band band = request.difficulty.within(grade ? Band::of(*grade) : Band{});
  if (band != Band{}) grade = Score((band.low + band.high) / 2).grade();
  const std::unique_ptr<Designer> designer =
      game.designer(request, choose_counts(request, grade, random), grade, random, budget);
  UnitResult result;
  const UnitContext unit{game, request, band, *designer, random, budget, result.tally};
  Pipeline pipeline(unit, result.levels);
  pipeline.run();
  result.wasted_effort = pipeline.wasted_effort();
  return result;
}

}  // namespace levelsmith
