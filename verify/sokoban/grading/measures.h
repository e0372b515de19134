#pragma once

#include <optional>

#include "search/budget.h"
#include "verify/grading/difficulty.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// What the difficulty of a solvable level is made of. docs/difficulty.md defines each.
struct Measures {
  int boxes_off_goal = 0;
  int doorways = 0;
  double crowding = 0;
  int distance = 0;
  int pushes = 0;
  int box_changes = 0;

  // Only for a level whose positions can all be listed. Then `pushes` and `box_changes` are the fewest.
  std::optional<double> surprise;
  std::optional<double> lost_per_winnable;
  std::int64_t listed = 0;

  // Only for a level that is estimated, or in full detail.
  std::optional<int> solution_changes;
  std::optional<double> sampled_surprise;

  // Only for one that is listed, and only in full detail.
  std::optional<int> box_lines;
  std::optional<int> decomposition;
  std::optional<int> pushes_away;
  std::optional<int> goal_departures;

  bool estimated = false;  // In full detail, even such a level may have been listed.
  bool guessed = false;
  std::int64_t positions_searched = 0;
};

// Exact measures, or for a large level those of a solution that a search of fixed size finds. No limit here
// is one of time, so the result depends on the room alone.
Measures measure(const Room& room, Detail detail, Budget& budget);

}  // namespace levelsmith::sokoban
