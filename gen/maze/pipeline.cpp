#include "gen/maze/pipeline.h"

#include <algorithm>

#include "gen/design/checks.h"
#include "gen/design/tuning.h"
#include "gen/maze/tuning.h"
#include "levels/maze/rules.h"

namespace levelsmith::maze {
namespace {

double points_for(double score) {
  return Difficulty::recorded(Score(score), std::nullopt, false).points();
}

// `error` is by how much the true points lie above the guessed ones.
Aim aim_at(const UnitContext& unit, double score, double error) {
  Aim aim{.per_spare_cell = unit.request.is_polished() ? tuning::maze::kPerSpareCell : 0,
          .moves = unit.request.moves};
  if (unit.band == Band{}) return aim;
  const double points = points_for(score);
  aim.low = std::max(points - tuning::maze::kNearEnough, points_for(unit.band.low)) - error;
  if (unit.band.high < Band{}.high) {
    aim.high = std::min(points + tuning::maze::kNearEnough, points_for(unit.band.high)) - error;
  } else {
    aim.low = points_for(unit.band.low) + tuning::maze::kAboveTheFloor - error;
  }
  return aim;
}

// Gives at most one level, so that no two are near-twins. Returns how near it came to one.
double climb_to_a_level(const UnitContext& unit, MazeDesigner& designer, const Rows& layout) {
  const double score = unit.first_target().score;
  const std::int64_t last_effort = designer.effort() + tuning::maze::kClimbEffort;
  Aim aim = aim_at(unit, score, 0);
  Climb climb = designer.climb_from(layout, aim);
  std::vector<Board> refused;
  const auto is_ready = [&](const Draft& draft) {
    return draft.is_sound && draft.shortfall == 0 && std::ranges::count(refused, draft.maze) == 0;
  };
  double shortfall = Candidate::kUseless;
  for (int verdicts = 0; verdicts < tuning::kVerdictsPerLineage; ++verdicts) {
    // A climb that is stuck may still have a level of the band, such as a beginner's with an idle rock.
    const bool has_arrived = climb.run(is_ready, last_effort);
    const Draft draft = has_arrived ? climb.here() : climb.best();
    shortfall = std::min(shortfall, tuning::kNudge - draft.merit);
    if (!draft.is_whole || std::ranges::count(refused, draft.maze) > 0 ||
        (!has_arrived && unit.band.low > 0 && draft.shortfall > kBandWidth / 2))
      break;
    GradedLevel level;
    const std::optional<Rejection> rejection =
        unit.count(examine(unit, designer, {draft.maze.rows(kLegend)}, level));
    if (!rejection) {
      unit.result.levels.push_back(std::move(level));
      shortfall = 0;
      break;
    }
    const std::optional<Difficulty>& difficulty = level.verdict.difficulty;
    if (!difficulty || (!has_arrived && (rejection->score || !draft.is_sound))) break;
    // The climb goes on from the tightened maze, and now knows how far its guess is off there.
    const Board tight(level.rows, kLegend);
    refused.insert(refused.end(), {draft.maze, tight});
    climb.restart(tight, aim);
    aim = aim_at(unit, score, difficulty->points() - climb.here().height);
    climb.restart(tight, aim);
  }
  unit.result.tally.layouts += climb.layouts();
  if (shortfall > 0) unit.count(kNoStart);
  return shortfall;
}

}  // namespace

void make_mazes(const UnitContext& unit, MazeDesigner& designer) {
  unit.run([&] {
    const std::optional<Rows> layout = designer.propose();
    if (!layout) unit.count(kNoLayout);
    return layout ? climb_to_a_level(unit, designer, *layout) : Candidate::kUseless;
  });
}

}  // namespace levelsmith::maze
