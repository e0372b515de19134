#pragma once

#include <vector>

#include "levels/board.h"
#include "sat/layout_formula.h"
#include "sat/room_style.h"
#include "support/random.h"

namespace levelsmith {

// Random boards to steer the SAT solver by. They need not be legal: the solver repairs them.

// Decides the undecided cells: a connected room of about `floor` cells, grown from small shapes.
Board sketch_room(const Board& drawn, const RoomStyle& style, int floor, Random& random);

// Adds goals side by side until there are `goals`, as far as there is room.
void sketch_goal_area(Board& sketch, int goals, Random& random);

// Turns an undecided wall with floor on one side into the exit, if there is such a wall.
void sketch_exit(const Board& drawn, Board& sketch, Random& random);

// Adds the pieces that the quotas still miss, on empty floor, as far as there is room.
void scatter_pieces(Board& board, const std::vector<sat::Quota>& quotas, Random& random);

}  // namespace levelsmith
