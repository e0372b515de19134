#pragma once

#include "studio/workshop.h"
#include "support/random.h"

// Levels near a solvable drawing, with its locked cells as they are. `verdict` is the drawing's. These throw
// LimitReached.
namespace levelsmith::studio {

enum class Heading { kHarder, kEasier, kAlike };

// Each offer is a few changes from the drawing, and aims farther that way than the one before.
void vary(const Workshop& workshop, const Drawing& drawing, const Verdict& verdict, Heading heading,
          Random& random, Budget& budget, const Offer& offer);

// Walls up idle floor until none is left, in several orders.
void tighten(const Workshop& workshop, const Drawing& drawing, const Verdict& verdict, Random& random,
             Budget& budget, const Offer& offer);

}  // namespace levelsmith::studio
