#include "gen/puzzlescript/pipeline.h"

#include "gen/design/checks.h"
#include "gen/puzzlescript/tuning.h"

namespace levelsmith::puzzlescript {
namespace {

double points_at(double score) {
  return Difficulty::recorded(Score(score), std::nullopt, false).points();
}

std::int64_t effort_for(std::optional<Grade> grade) {
  return tuning::kUnitEffort[static_cast<int>(grade.value_or(Grade::kHard))] / tuning::kTicksPerPosition;
}

// Fewer in a game of short levels. If all is left to the game, its experts are as long as its own longest.
int usual_moves(const Request& request, Grade grade) {
  const int longest = request.brief->longest;
  int moves = tuning::kLeastMoves[static_cast<int>(grade)];
  if (longest > 0 && longest < tuning::kMovesOfAShortGame)
    moves = std::max(tuning::kLeastMoves[0], moves * longest / tuning::kMovesOfAShortGame);
  const bool follows_game = grade == Grade::kExpert && request.may_miss_grades && !request.size;
  return follows_game ? std::max(moves, longest) : moves;
}

class ScriptPipeline {
 public:
  ScriptPipeline(const UnitContext& unit, std::optional<Grade> grade, ScriptDesigner& designer)
      : unit_(unit),
        designer_(designer),
        script_(*unit.request.brief->script),
        last_effort_(designer.effort() + effort_for(grade)),
        very_last_effort_(last_effort_ + effort_for(grade) * 3 / 4) {
    goal_.moves = unit.request.moves;
    if (goal_.moves == Range{}) goal_.moves.low = usual_moves(unit.request, grade.value_or(Grade::kEasy));
    if (unit.band.low > 0) goal_.least_points = points_at(unit.band.low);
    if (unit.band.high < Band{}.high) goal_.most_points = points_at(unit.band.high);
  }

  void run() {
    while (unit_.result.levels.empty() && designer_.effort() < last_effort_) {
      const std::optional<Rows> layout = designer_.propose();
      if (!layout) unit_.count(kNoLayout);
      if (layout && !follow(Sketch(script_, *layout))) unit_.count(kNoStart);
    }
  }

  void offer_nearest_miss() {
    std::erase_if(misses_, [](const Foothold& miss) { return miss.rating.moves() < tuning::kLeastMoves[0]; });
    std::ranges::stable_sort(misses_, {}, [&](const Foothold& miss) {
      return std::pair(goal_.moves.miss(miss.rating.moves()) > 0, miss.shortfall);
    });
    UnitContext any_grade = unit_;
    any_grade.band = unit_.request.difficulty;
    for (std::size_t i = 0; i < std::min(misses_.size(), kMissesTried); ++i) {
      if (keep(any_grade, misses_[i])) return;
    }
  }

 private:
  static constexpr std::size_t kMissesTried = 3;

  // Within its band, so that the levels of a grade differ. The high grades are dear enough at their foot.
  Goal first_aim() const {
    Goal aim = goal_;
    aim.expects_tightening = !unit_.request.allows_idle_floor;
    const double foot = std::max(0.0, goal_.least_points);
    if (unit_.band != Band{} && foot < floor_of(Grade::kHard))
      aim.least_points =
          std::min(goal_.most_points, foot + 0.5 * kBandWidth) - 0.5 * kBandWidth * unit_.random.fraction();
    return aim;
  }

  // Where the goal is out of reach, it is the other lineages that have to be beaten.
  double gap_of(const Foothold& found) const {
    constexpr double kGapOfALeader = 12;
    double lag = 0;
    for (const Foothold& miss : misses_) lag = std::max(lag, found.shortfall - miss.shortfall);
    return std::min(found.shortfall, kGapOfALeader + lag);
  }

  // Climbs and tightens in turn. The nearer a lineage has come, the more rounds it may take in vain.
  bool follow(const Sketch& layout) {
    constexpr double kHighestAim = 12;
    Goal aim = first_aim();
    Foothold here = designer_.foothold_at(layout, aim, designer_.first_interest(layout));
    std::optional<Foothold> nearest;
    for (int in_vain = 0;;) {
      const double before = here.shortfall;
      const Foothold best = designer_.climb(std::move(here), aim, very_last_effort_);
      if (!best.is_sound) {
        // It may be on its way from the designer's own level.
        if (best.rating.solution.empty() || best.shortfall > before - 1 ||
            designer_.effort() > very_last_effort_)
          break;
        here = best;
        continue;
      }
      Foothold finished = designer_.foothold_at(
          unit_.request.allows_idle_floor ? best.sketch : designer_.tightened(best.sketch), goal_);
      if (finished.shortfall == 0 && keep(unit_, finished)) return true;
      // Tightening takes traps away, so the next round aims higher.
      if (best.shortfall == 0)
        aim.least_points = std::min({aim.most_points - 1, goal_.least_points + kHighestAim,
                                     std::max(aim.least_points, finished.rating.points) + 2});
      const bool has_gained = finished.is_sound && (!nearest || finished.shortfall < nearest->shortfall - 1);
      in_vain = has_gained ? 0 : in_vain + 1;
      aim.temperature = tuning::kTemperature + tuning::kHeatPerRound * in_vain;
      if (has_gained) nearest = finished;
      if (!nearest || in_vain + 1 > tuning::kPatience / (gap_of(*nearest) + tuning::kLeastGap) ||
          designer_.effort() > very_last_effort_)
        break;
      here = designer_.foothold_at(in_vain % 2 == 0 ? nearest->sketch : finished.sketch, aim);
      if (here.shortfall == 0) here.shortfall = 1;  // It was refused, so the climb must move on.
    }
    if (nearest) misses_.push_back(std::move(*nearest));
    return false;
  }

  bool keep(const UnitContext& unit, const Foothold& found) {
    GradedLevel level;
    if (unit.count(examine(unit, designer_, {designer_.framed(found.sketch).rows(script_)}, level)))
      return false;
    unit.result.levels.push_back(std::move(level));
    return true;
  }

  const UnitContext& unit_;
  ScriptDesigner& designer_;
  const Script& script_;
  std::int64_t last_effort_;       // To begin a lineage,
  std::int64_t very_last_effort_;  // and to go on with one.
  Goal goal_;
  std::vector<Foothold> misses_;
};

}  // namespace

void make_level(const UnitContext& unit, std::optional<Grade> grade, ScriptDesigner& designer) {
  std::vector<GradedLevel>& levels = unit.result.levels;
  ScriptPipeline pipeline(unit, grade, designer);
  pipeline.run();
  if (levels.empty() && unit.request.may_miss_grades) {
    pipeline.offer_nearest_miss();
    // In a beginner's level not every piece has to matter.
    UnitContext easiest = unit;
    easiest.band = unit.request.difficulty.within(Band::of(Grade::kBeginner));
    if (levels.empty() && grade != Grade::kBeginner && easiest.band.low <= easiest.band.high)
      ScriptPipeline(easiest, Grade::kBeginner, designer).run();
    if (!levels.empty()) levels[0].standing = GradedLevel::Standing::kStandIn;
  }
  unit.result.tally.layouts += designer.layouts();
  unit.result.wasted_effort = tuning::kWasteOfAUnit;
}

}  // namespace levelsmith::puzzlescript
