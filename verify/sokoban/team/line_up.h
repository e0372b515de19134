#pragma once

#include <vector>

#include "verify/sokoban/team/team.h"

namespace levelsmith::sokoban {

// Which searches suit a level, by its properties and its size, and how much of the effort each gets.

// A* from both ends.
std::vector<Recruit> provers_for(const Room& room, Metric metric);
// The other searches that prove lower bounds in the metric.
std::vector<Recruit> bounders_for(const Room& room, Metric metric);
std::vector<Recruit> finders_for(const Room& room);
std::vector<Recruit> helpers_for(const Room& room);

// How far to go in shortening a solution.
enum class Thoroughness { kQuick, kForProof, kThorough };
std::vector<Recruit> shorteners_for(const Room& room, Metric metric, bool is_proved,
                                    Thoroughness thoroughness);

}  // namespace levelsmith::sokoban
