#include "gen/design/unit.h"

#include <algorithm>

#include "gen/design/checks.h"
#include "gen/design/lineage.h"
#include "gen/design/tuning.h"

namespace levelsmith {
namespace {

// The generator's pipeline: propose, search, verify, grade, keep. Each step returns how near it came to a
// level.
class Pipeline {
 public:
  Pipeline(const UnitContext& unit, Designer& designer)
      : unit_(unit), designer_(designer), tally_(unit.result.tally) {}

  double follow_a_lineage() {
    const std::optional<Rows> layout = designer_.propose();
    if (!layout) {
      unit_.count(kNoLayout);
      return Candidate::kUseless;
    }
    if (unit_.request.method == Request::Method::kFilter) {
      ++tally_.layouts;
      keep_if_good({*layout});
      return 0;
    }
    const std::optional<double> shortfall = anneals(unit_.request) ? anneal_from(*layout) : std::nullopt;
    return shortfall ? *shortfall : search_from(*layout);
  }

 private:
  // Nothing if the designer cannot anneal.
  std::optional<double> anneal_from(const Rows& layout) {
    const double pushes = unit_.request.pushes.low;
    std::optional<Annealed> annealed =
        designer_.anneal(layout, {Measure::kPushes, pushes, tuning::kAnnealingEffort});
    if (!annealed) return std::nullopt;
    tally_.layouts += annealed->layouts;
    if (annealed->best) press_on(*annealed, pushes);
    const double shortfall = pushes - (annealed->best ? annealed->best->surrogate : 0);
    if (shortfall > 0) {
      unit_.count(kNoStart);
    } else {
      keep_if_good(*annealed->best);
    }
    return shortfall / tuning::kAnnealedPushesPerShortfall;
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
          designer_.anneal(from, {Measure::kPushes, pushes, tuning::kFirstSliceEffort, false}).value();
      tally_.layouts += next.layouts;
      if (next.end.empty()) return;
      annealed.end = next.end;
      if (!next.best || next.best->surrogate <= annealed.best->surrogate) continue;
      annealed = next;
      in_vain = -1;
    }
  }

  // A dull level is the lineage's only if no better one follows.
  double search_from(const Rows& layout) {
    Lineage lineage(unit_, designer_, layout);
    std::optional<GradedLevel> best;
    int dull = 0;
    while (const Candidate* candidate = lineage.search()) {
      GradedLevel level;
      const std::optional<Rejection> rejection = unit_.count(examine(unit_, designer_, *candidate, level));
      if (!rejection && best) tally_.reject("nothing to find");
      if (!rejection) best = std::move(level);
      if (!rejection &&
          (best->standing != GradedLevel::Standing::kDull || ++dull == tuning::kDullLevelsPerLineage))
        break;
      lineage.correct(rejection.value_or(Rejection{}));
    }
    if (!best) {
      unit_.count(kNoStart);
      return lineage.least_shortfall();
    }
    unit_.result.levels.push_back(std::move(*best));
    return 0;
  }

  void keep_if_good(const Candidate& candidate) {
    if (GradedLevel level; !unit_.count(examine(unit_, designer_, candidate, level)))
      unit_.result.levels.push_back(std::move(level));
  }

  const UnitContext& unit_;
  Designer& designer_;
  Tally& tally_;
};

}  // namespace

Counts choose_counts(const Request& request, std::optional<Grade> grade, Random& random) {
  constexpr int kGradesPerCount = 3;  // So many neighbouring grades can get the same number.
  Counts counts;
  for (const auto& [name, range] : request.pieces) {
    double place = random.fraction();
    if (grade && request.grades.size() > 1)
      place = (place * kGradesPerCount + static_cast<int>(*grade)) / (kGrades.size() + kGradesPerCount - 1);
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
  const Counts counts = choose_counts(request, grade, random);
  if (auto own = game.run_own_pipeline(request, counts, grade, band, random, budget)) return std::move(*own);
  const std::unique_ptr<Designer> designer = game.designer(request, counts, grade, random, budget);
  UnitResult result;
  const UnitContext unit{game, request, band, *designer, random, budget, result};
  Pipeline pipeline(unit, *designer);
  unit.run([&] { return pipeline.follow_a_lineage(); });
  return result;
}

}  // namespace levelsmith
