#pragma once

#include <optional>
#include <string>
#include <vector>

#include "verify/engine.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

struct Diagnosis {
  std::string reason;
  std::vector<Fact> deadlock;
};

// Why the level is lost before its first move, if a person could see that on the board.
std::optional<Diagnosis> diagnose(const Room& room);

}  // namespace levelsmith::sokoban
