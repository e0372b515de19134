#include "gen/sokoban/large/large_target.h"

#include <algorithm>
#include <cmath>

#include "gen/sokoban/large/tuning.h"

namespace levelsmith::sokoban {
namespace {

// A box takes a few more pushes than steps, and about four moves for each push.
double within_bounds(double steps_per_box, const Request& request, int boxes) {
  const double least = 1.1 * std::max<double>(request.pushes.low, request.moves.low / 3.0) / boxes;
  const double most = 0.7 * std::min<double>(request.pushes.high, request.moves.high / 4.0) / boxes;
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
  strength = std::clamp(strength, 0.0, 1.5);
  const double square = strength * strength;
  return {.group = 3 + static_cast<int>(2 * strength),
          .changes_per_box = 1 + 1.0 / boxes + 0.1 * strength + 0.6 * square,
          .steps_per_box = within_bounds(1.5 + 6 * strength + (has_goal_room ? 3 : 0), request, boxes),
          .share_in_corners = std::min(1.0, 1.4 - strength),
          .ticks_per_box = static_cast<std::int64_t>(square * tuning::large::kTicksForWalls / 4)};
}

double strength_for(double score, int boxes, bool has_goal_room) {
  return (score - 18 - 38 * std::log(boxes / 10.0) - (has_goal_room ? 25 : 0)) / 65;
}

}  // namespace levelsmith::sokoban
