#pragma once

#include "gen/sokoban/large/start_search.h"

namespace levelsmith::sokoban {

// Walls up the parts of a level that lie far from where its solution goes, as far as the site allows. The
// floor beside the solution stays, or its outline would give the solution away.
Rows without_idle_wings(const Start& start, const Site& site);

}  // namespace levelsmith::sokoban
