#include "gen/design/slice.h"

#include <algorithm>

#include "gen/design/checks.h"
#include "gen/design/tuning.h"
#include "search/annealing.h"

namespace levelsmith {
namespace {

class SliceRunner {
 public:
  SliceRunner(const UnitContext& unit, Designer& designer)
      : unit_(unit), designer_(designer), measure_(*unit.request.maximize), result_(unit.result) {}

  void run(const Slice& slice) {
    const bool is_new = slice.layout.empty();
    const std::optional<Rows> layout = is_new ? designer_.propose() : slice.layout;
    if (!layout) return result_.tally.reject(kNoLayout.cause);
    result_.slice_end = SliceEnd{slice.lineage, kNowhere, 0, *layout, *layout};
    const std::optional<Annealed> annealed =
        designer_.anneal(*layout, {measure_, Candidate::kUseless, slice.effort, is_new});
    if (!annealed) return walk_by_verdicts(slice.effort);
    result_.tally.layouts += annealed->layouts + 1;
    if (annealed->end.empty()) return result_.slice_end.reset();
    SliceEnd& slice_end = *result_.slice_end;
    slice_end.end = annealed->end;
    if (!annealed->best) return;
    slice_end.peak = annealed->peak;
    slice_end.height = annealed->best->surrogate;
    // Of the difficulty, the designer has only a guess.
    if (slice_end.height <= slice.bar && measure_ != Measure::kDifficulty) return;
    const std::optional<double> merit = try_out(*annealed->best);
    if (measure_ == Measure::kDifficulty) slice_end.height = merit.value_or(kNowhere);
  }

 private:
  static constexpr double kNowhere = -1e6;

  std::optional<double> merit_of(const Candidate& candidate, const GradedLevel& level) const {
    const Verdict& verdict = level.verdict;
    if (measure_ == Measure::kDifficulty) return verdict.difficulty->rounded_points();
    if (measure_ == Measure::kChanges) {
      // An estimate counts the changes of one solution, which need not be the fewest.
      if (candidate.known_changes && candidate.rows == level.rows) return candidate.known_changes;
      if (verdict.difficulty->estimated) return std::nullopt;
      return find_feature(verdict.difficulty->features, "box_changes")->value;
    }
    const Metric metric = measure_ == Measure::kPushes ? Metric::kPushes : Metric::kMoves;
    const Verdict proof =
        verdict.metric == metric && verdict.optimal
            ? verdict
            : prove(unit_.game.engine(), level.rows,
                    {Question::Aim::kOptimum, metric, unit_.request.variant, candidate.proof_expansions},
                    unit_.budget);
    return proof.optimal ? std::optional<double>(proof.lower_bound) : std::nullopt;
  }

  // Keeps the level if it is the best of the slice.
  std::optional<double> try_out(const Candidate& candidate) {
    ++result_.tally.candidates;
    GradedLevel level;
    std::optional<Rejection> rejection = examine(unit_, designer_, candidate, level);
    const std::vector<Grade>& grades = unit_.request.grades;
    if (!rejection && !grades.empty() &&
        std::ranges::count(grades, level.verdict.difficulty->score.grade()) == 0)
      rejection = {"of another grade"};
    const std::optional<double> merit = rejection ? std::nullopt : merit_of(candidate, level);
    if (!merit) {
      result_.tally.reject(rejection ? rejection->cause : kUnprovedCause);
    } else if (result_.levels.empty() || *merit > result_.slice_end->merit) {
      result_.levels = {std::move(level)};
      result_.slice_end->merit = *merit;
    }
    return merit;
  }

  // For any game and any size, but slow: every step is verified.
  void walk_by_verdicts(std::int64_t effort) {
    SliceEnd& slice_end = *result_.slice_end;
    const auto height_of = [&](const Rows& layout) {
      ++result_.tally.layouts;
      designer_.spend(tuning::kEffortPerVerdict);
      const Candidate candidate = designer_.find_candidate(
          layout, {Candidate::kFarAbove, false, unit_.request.pushes, unit_.request.moves});
      return candidate.shortfall > 0 ? std::max(kNowhere, kNowhere / 2 - candidate.shortfall)
                                     : try_out(candidate).value_or(kNowhere / 2);
    };
    struct Step {
      double merit;
      Rows layout;
    };
    const auto mutate = [&](const Step& here, search::MeritBar&) -> std::optional<Step> {
      designer_.spend(tuning::kEffortPerVerdict / 10);
      const std::optional<Rows> changed = designer_.mutate(here.layout);
      return changed ? std::optional(Step{height_of(*changed), *changed}) : std::nullopt;
    };
    const auto keep_if_best = [&](const Step& here) {
      if (here.merit > slice_end.height) slice_end.peak = here.layout;
      slice_end.height = std::max(slice_end.height, here.merit);
    };
    slice_end.height = height_of(slice_end.end);
    slice_end.end = search::anneal(
                        Step{slice_end.height, slice_end.end}, tuning::kTemperature / 2, unit_.random,
                        [&](const Step&) { return designer_.effort() < effort; }, mutate, keep_if_best)
                        .layout;
  }

  const UnitContext& unit_;
  Designer& designer_;
  Measure measure_;
  UnitResult& result_;
};

}  // namespace

UnitResult run_slice(const Game& game, const Request& request, const Slice& slice, Budget& budget) {
  Random of_lineage(combine(request.seed, ~slice.lineage));
  const Counts counts = choose_counts(request, std::nullopt, of_lineage);
  // The designer draws its first numbers as it is made, and they have to be the same in every slice of a
  // lineage.
  Random random = of_lineage;
  const std::unique_ptr<Designer> designer = game.designer(request, counts, std::nullopt, random, budget);
  random = Random(combine(request.seed, slice.number));
  UnitResult result;
  const UnitContext unit{game, request, request.difficulty, *designer, random, budget, result};
  SliceRunner(unit, *designer).run(slice);
  return result;
}

}  // namespace levelsmith
