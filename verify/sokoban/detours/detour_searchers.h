#pragma once

#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {

// The bound takes boxes off the board, and finds their routes by plain flood fills.
constexpr Properties kDetourNeeds =
    kTwoWayNeeds | Properties{Property::kBoxesOnlyHinder, Property::kFreeFloorIsOpen};

// Whether the floor fits a bitboard that a deep recursion can carry.
bool suits_detours(const Room& room);

// Both prove lower bounds on the pushes of a level that suits them. kExhausted proves that there is no
// solution, and kFound means that they have no more to do.

// Counts the detours on the way to the goals, and then looks for a solution with no more.
std::unique_ptr<Searcher> make_detour_searcher(const Room& room, Budget& budget, search::Effort& effort);

// Counts the detours near the goals backwards and the rest forwards, and adds the two.
std::unique_ptr<Searcher> make_split_detour_searcher(const Room& room, Budget& budget,
                                                     search::Effort& effort);

}  // namespace levelsmith::sokoban
