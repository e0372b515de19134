#pragma once

#include "gen/game.h"

namespace levelsmith {

// Completes the request, and narrows its ranges to the counts that fit. Returns the constraints that conflict
// if none does. Throws InputError for a request that makes no sense.
std::optional<std::string> prepare(const Game& game, Request& request, Budget& budget);

}  // namespace levelsmith
