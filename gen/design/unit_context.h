#pragma once

#include <optional>

#include "gen/design/designer.h"
#include "gen/design/tally.h"
#include "gen/game.h"
#include "support/random.h"

namespace levelsmith {

// What the stages of one unit of work share.
struct UnitContext {
  const Game& game;
  const Request& request;
  Band band;  // The whole scale takes levels as they come.
  Designer& designer;
  Random& random;
  Budget& budget;
  Tally& tally;
};

}  // namespace levelsmith
