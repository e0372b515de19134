#include "gen/puzzlescript/pipeline.h"

#include "gen/design/checks.h"
#include "gen/puzzlescript/tuning.h"

namespace levelsmith::puzzlescript {
namespace {

double points_at(double score) {
  return Difficulty::recorded(Score(score), std::nullopt, false).points();
}

class ScriptPipeline {
 public:
  ScriptPipeline(const UnitContext& unit, std::optional<Grade> grade, ScriptDesigner& designer)
      : unit_(unit),
        designer_(designer),
        script_(*unit.request.brief->script),
        last_effort_(tuning::kUnitEffort[static_cast<int>(grade.value_or(Grade::kHard))] /
                     tuning::kTicksPerPosition) {
    goal_.moves = unit.request.moves;
    int usual_moves = tuning::kLeastMoves[static_cast<int>(grade.value_or(Grade::kEasy))];
    if (grade == Grade::kExpert) usual_moves = std::max(usual_moves, unit.request.brief->longest);
    if (goal_.moves == Range{}) goal_.moves.low = usual_moves;
    if (unit.band.low > 0) goal_.least_points = points_at(unit.band.low);
    if (unit.band.high < Band{}.high) goal_.most_points = points_at(unit.band.high);
  }

  void run() {
    while (unit_.result.levels.empty() && designer_.effort() < last_effort_) {
      const std::optional<Rows> layout = designer_.propose();
      if (!layout) unit_.count(kNoLayout);
      if (layout && !follow(Sketch(script_, *layout))) unit_.count(kNoStart);
    }
    unit_.result.tally.layouts += designer_.layouts();
    unit_.result.wasted_effort = kWasteOfAUnit;
    if (!unit_.result.levels.empty() || !unit_.request.may_miss_grades) return;
    std::ranges::stable_sort(misses_, {}, &Foothold::shortfall);
    UnitContext any_grade = unit_;
    any_grade.band = unit_.request.difficulty;
    for (std::size_t i = 0; i < std::min(misses_.size(), kMissesTried); ++i) {
      if (!keep(any_grade, misses_[i])) continue;
      unit_.result.levels[0].standing = GradedLevel::Standing::kStandIn;
      return;
    }
  }

 private:
  static constexpr double kWasteOfAUnit =
      25;  // A unit is a few seconds at most, so a grade gives up within a minute.
  static constexpr std::size_t kMissesTried = 3;

  // Tightening takes traps away, so the climb aims higher each time that it falls short for that.
  bool follow(Sketch layout) {
    constexpr double kHighestAim = 12;
    Goal aim = goal_;
    // Within its band, so that the levels of a grade differ.
    if (unit_.band != Band{})
      aim.least_points = std::min(goal_.most_points, std::max(0.0, goal_.least_points) + 0.5 * kBandWidth) -
                         kBandWidth * 0.5 * unit_.random.fraction();
    Foothold here = designer_.foothold_at(std::move(layout), aim, {tuning::kFirstPositions});
    for (int polishes = 0; polishes < tuning::kPolishesOfALineage; ++polishes) {
      const Foothold best = designer_.climb(std::move(here), aim, last_effort_);
      if (!best.is_sound) return false;
      const Sketch tight = unit_.request.allows_idle_floor ? best.sketch : designer_.tightened(best.sketch);
      const Foothold finished = designer_.foothold_at(tight, goal_);
      if (finished.shortfall == 0 && keep(unit_, finished)) return true;
      if (finished.is_sound) misses_.push_back(finished);
      if (best.shortfall > 0) return false;
      aim.least_points = std::min({aim.most_points - 1, goal_.least_points + kHighestAim,
                                   std::max(aim.least_points, finished.rating.points) + 2});
      here = designer_.foothold_at(tight, aim);
      if (here.shortfall == 0) here.shortfall = 1;  // It was refused, so the climb must move on.
    }
    return false;
  }

  bool keep(const UnitContext& unit, const Foothold& found) {
    GradedLevel level;
    if (unit.count(examine(unit, designer_, {found.sketch.rows(script_)}, level))) return false;
    unit.result.levels.push_back(std::move(level));
    return true;
  }

  const UnitContext& unit_;
  ScriptDesigner& designer_;
  const Script& script_;
  std::int64_t last_effort_;
  Goal goal_;
  std::vector<Foothold> misses_;
};

}  // namespace

void make_level(const UnitContext& unit, std::optional<Grade> grade, ScriptDesigner& designer) {
  ScriptPipeline(unit, grade, designer).run();
}

}  // namespace levelsmith::puzzlescript
