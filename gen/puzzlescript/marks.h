#pragma once

#include "gen/puzzlescript/brief.h"
#include "support/random.h"

namespace levelsmith::puzzlescript {

// Rules cannot be run backwards from the targets, but the targets can be put where the rules lead. One search
// without them finds how long it takes to bring the pieces anywhere. Returns the sketch with its marks where
// that takes longest, among so many positions; nothing if the brief allows no such place.
std::optional<Sketch> with_farthest_marks(const Brief& brief, const Site& site, const Sketch& sketch,
                                          std::int64_t most_positions, Random& random, Budget& budget);

}  // namespace levelsmith::puzzlescript
