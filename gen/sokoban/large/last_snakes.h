#pragma once

#include "gen/sokoban/large/start_search.h"

namespace levelsmith::sokoban {

// Gives a start all its snakes. Those of its knots that do not matter to the whole level become walls again.
// Each that is then missing forces a detour, or guards a short cut.
std::optional<Start> with_all_snakes(const Start& start, const Site& site);

}  // namespace levelsmith::sokoban
