#pragma once

#include <optional>
#include <vector>

#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// The searches behind an estimated score. A score depends on the solution that they find, so they are kept
// apart from the solver, which can then improve without a new grader version. Each gives up after about
// `most` positions.
std::optional<std::vector<Push>> optimum_for_grading(const Room& room, std::int64_t most, Budget& budget,
                                                     search::Effort& effort);
// Nearly optimal, where the boxes are seldom in each other's way.
std::optional<std::vector<Push>> short_for_grading(const Room& room, std::int64_t most, Budget& budget,
                                                   search::Effort& effort);
std::optional<std::vector<Push>> any_for_grading(const Room& room, std::int64_t most, Budget& budget,
                                                 search::Effort& effort);

}  // namespace levelsmith::sokoban
