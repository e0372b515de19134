#pragma once

#include <span>

#include "levels/rules.h"

// The one list of games, of which the first is the default. Each name is a namespace, with rules() in levels/
// and game() in gen/. It is a macro because levels/ may not name what gen/ defines.
#define LEVELSMITH_FOR_EACH_GAME(VISIT) \
  VISIT(sokoban) VISIT(maze) VISIT(tiles) VISIT(deeptrip) VISIT(puzzlescript)

namespace levelsmith {

std::span<const Rules* const> all_games();

}  // namespace levelsmith
