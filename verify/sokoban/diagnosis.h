#pragma once

#include <optional>

#include "verify/engine.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// Why the level is lost before its first move, if a person could see that on the board.
std::optional<Refutation> diagnose(const Room& room);

// What more can be seen once the snakes of such a room are studied: a row that needs a shield which never
// comes.
std::optional<Refutation> diagnose_shields(const Room& room);

}  // namespace levelsmith::sokoban
