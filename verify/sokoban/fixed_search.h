#pragma once

#include <optional>
#include <vector>

#include "verify/engine.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// Searches whose turns never change. An estimated score depends on the solution that they find, and the
// generator's limits on the positions that they count. So they are kept apart from the team, which can then
// improve without changing a grade or a generated level.
//
// Each gives up after about `most` positions, which it counts in `finding`. A* also records there its lower
// bound, or that there is no solution.

std::optional<std::vector<Push>> search_optimum(const Room& room, Metric metric, std::int64_t most,
                                                Budget& budget, Finding& finding);
// Nearly optimal in pushes, where the boxes are seldom in each other's way.
std::optional<std::vector<Push>> search_short(const Room& room, std::int64_t most, Budget& budget,
                                              Finding& finding);
std::optional<std::vector<Push>> search_any(const Room& room, std::int64_t most, Budget& budget,
                                            Finding& finding);

}  // namespace levelsmith::sokoban
