#pragma once

#include "studio/workshop.h"

namespace levelsmith::studio {

constexpr int kMostRepairChanges = 4;

// Offers solvable levels that are one change from an unsolvable drawing; if there are none, two; and so on.
// Returns how many changes they have, or nothing. Throws LimitReached.
std::optional<int> repair(const Workshop& workshop, const Drawing& drawing, Budget& budget,
                          const Offer& offer);

}  // namespace levelsmith::studio
