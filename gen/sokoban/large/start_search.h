#pragma once

#include <optional>
#include <string>

#include "gen/sokoban/large/large_target.h"
#include "gen/sokoban/large/site.h"

namespace levelsmith::sokoban {

// How well a layout suits the target; below 0 if it offers no start.
double rate_layout(const Site& site, const Board& layout, const LargeTarget& target);

struct Start {
  Rows level;  // Its walls may differ from the layout's.
  std::string solution;
  int changes = 0;  // That its knots take, each by itself.
};

std::optional<Start> search_start(const Site& site, const Board& layout, const LargeTarget& target);

}  // namespace levelsmith::sokoban
