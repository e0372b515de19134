#pragma once

#include "gen/game.h"

namespace levelsmith::puzzlescript {

const Game& game();

}  // namespace levelsmith::puzzlescript
