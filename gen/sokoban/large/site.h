#pragma once

#include <functional>

#include "sat/layout_formula.h"
#include "sat/room_style.h"
#include "support/random.h"

namespace levelsmith::sokoban {

// What the searches of one large layout share.
struct Site {
  const sat::Placement& placement;
  const RoomStyle& style;
  std::function<bool(const Board&)> admits;  // Whether the formula allows these walls and goals.
  int snakes;                                // The knots add at least one of them.
  int least_floor;
  int clearance;  // The steps that boxes should keep from the goals.
  Random& random;
  Budget& budget;
};

}  // namespace levelsmith::sokoban
