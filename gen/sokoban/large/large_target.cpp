#include "gen/sokoban/large/large_target.h"

#include <algorithm>

#include "gen/sokoban/large/tuning.h"
#include "support/portable_math.h"

namespace levelsmith::sokoban {
namespace {

// A quantity that grows with the strength: its value at 0, and what a strength of 1 adds.
struct Ramp {
  double base;
  double gain;

  constexpr double at(double strength) const { return base + gain * strength; }
};

// These were fitted together, so that the score rises evenly with the strength.
constexpr double kMostStrength = 1.5;
constexpr Ramp kBoxesInAKnot{3, 2};
constexpr Ramp kStepsPerBox{1.5, 6};
constexpr Ramp kShareInCorners{1.4, -1};
constexpr double kChangesPerStrength = 0.1;
constexpr double kChangesPerSquaredStrength = 0.6;
constexpr double kStepsIntoAGoalRoom = 3;
constexpr double kShareOfTicksForWalls = 0.25;

// The score of generated levels with ten boxes, and what more boxes and a goal room add to it.
constexpr Ramp kScore{18, 65};
constexpr double kScorePerLogOfBoxes = 38;
constexpr double kScoreOfAGoalRoom = 25;

// A box takes a few more pushes than steps, and three or four moves for each push.
double within_bounds(double steps_per_box, const Request& request, int boxes) {
  constexpr double kMostStepsPerPush = 1.1;
  constexpr double kLeastStepsPerPush = 0.7;
  const double least =
      kMostStepsPerPush * std::max<double>(request.pushes.low, request.moves.low / 3.0) / boxes;
  const double most =
      kLeastStepsPerPush * std::min<double>(request.pushes.high, request.moves.high / 4.0) / boxes;
  return std::max({std::min(steps_per_box, most), least, 1.0});
}

}  // namespace

LargeTarget LargeTarget::hardest(const Request& request, int boxes) {
  constexpr double kOutOfReach = 10;
  constexpr double kStepsInXSokoban = 14;
  return {.wants_hardest = true,
          .group = tuning::large::kLargestGroup,
          .changes_per_box = kOutOfReach,
          .steps_per_box = within_bounds(kStepsInXSokoban, request, boxes),
          .ticks_per_box = tuning::large::kTicksForWalls};
}

LargeTarget LargeTarget::of_strength(double strength, const Request& request, int boxes, bool has_goal_room) {
  strength = std::clamp(strength, 0.0, kMostStrength);
  const double square = strength * strength;
  return {.group = static_cast<int>(kBoxesInAKnot.at(strength)),
          .changes_per_box =
              1 + 1.0 / boxes + kChangesPerStrength * strength + kChangesPerSquaredStrength * square,
          .steps_per_box = within_bounds(
              kStepsPerBox.at(strength) + (has_goal_room ? kStepsIntoAGoalRoom : 0), request, boxes),
          .share_in_corners = std::min(1.0, kShareInCorners.at(strength)),
          .ticks_per_box =
              static_cast<std::int64_t>(square * tuning::large::kTicksForWalls * kShareOfTicksForWalls)};
}

double strength_for(double score, int boxes, bool has_goal_room) {
  return (score - kScore.base - kScorePerLogOfBoxes * portable::log(boxes / 10.0) -
          (has_goal_room ? kScoreOfAGoalRoom : 0)) /
         kScore.gain;
}

}  // namespace levelsmith::sokoban
