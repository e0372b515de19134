#pragma once

#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {

// For these two, and for the relaxed room of every search that has a DeadlockLearner. Groups of boxes are
// played alone, in both modes, with plain flood fills.
constexpr Properties kDeadlockLearningNeeds =
    kTwoWayNeeds | Properties{Property::kBoxesOnlyHinder, Property::kFreeFloorIsOpen};

// Neither of these searches finds a solution.

// Posts every deadlock of two boxes, then of three, and so on. kFound means that it has no more to do.
std::unique_ptr<Searcher> make_table_builder(const Room& room, Budget& budget, search::Effort& effort);

// Looks for a few boxes, or goals, that make the level unsolvable. If it finds them it ends in kExhausted,
// and posts them as the culprits.
std::unique_ptr<Searcher> make_refuter(const Room& room, Budget& budget, search::Effort& effort);

}  // namespace levelsmith::sokoban
