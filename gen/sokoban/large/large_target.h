#pragma once

#include <cstdint>

#include "gen/request.h"

namespace levelsmith::sokoban {

// What kind of level to make of a large layout, and with how much effort.
struct LargeTarget {
  // As hard as there is time for: more changes and steps than those below are then better still.
  static LargeTarget hardest(const Request& request, int boxes);
  // A `strength` of 0 gives the easiest levels that have something to find, and 1 about the hardest that can
  // be proved.
  static LargeTarget of_strength(double strength, const Request& request, int boxes, bool has_goal_room);

  bool wants_hardest = false;
  int group = 1;  // The most boxes in a knot.
  double changes_per_box = 1;
  double steps_per_box = 1;  // From the goals.
                             // Of the goals. A box that has reached a corner cannot be pushed astray again.
  double share_in_corners = 0;
  std::int64_t ticks_per_box = 0;  // For moving walls.
};

// The strength that gives about this score, as fitted to generated levels.
double strength_for(double score, int boxes, bool has_goal_room);

}  // namespace levelsmith::sokoban
