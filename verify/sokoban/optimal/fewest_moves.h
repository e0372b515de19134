#pragma once

#include <optional>
#include <vector>

#include "search/state_table.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

struct Shortened {
  std::vector<Push> pushes;
  bool is_proved = false;
  std::int64_t positions = 0;  // Searched.
};

// Of the solutions with as many pushes as the `optimal` one, that with the fewest moves. For a level too
// large to prove that, a solution with no more moves than `optimal`. The work is bounded, and does not depend
// on the clock.
Shortened fewest_moves(const Room& room, const std::vector<Push>& optimal, Budget& budget);

// With more floor for each box, or more of it in all, too many positions can be won to list them.
bool is_crowded(const Room& room);

// As fewest_moves(), but with no solution to start from: for a crowded room in which at most `most` positions
// are nearer to the goal.
std::optional<Shortened> solve_by_pulling(const Room& room, search::NodeId most, Budget& budget);

}  // namespace levelsmith::sokoban
