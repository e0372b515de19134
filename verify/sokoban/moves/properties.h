#pragma once

#include <initializer_list>

#include "verify/grid/floor_plan.h"

namespace levelsmith::sokoban {

// A fact about a level's moves on which a search or a pruning rests. Each declares those that it needs, and
// is used only where the level has them all.
enum class Property {
  kPlainMovesOnly,      // Every move is one of plain Sokoban, so that game's bounds and deadlocks carry over.
  kWalksCanBeUndone,    // A position need only know the player's region.
  kPushesRunBackwards,  // The pulls are exactly the pushes undone, so a search may start at the goals.
  kBoxesOnlyHinder,  // Taking a box away never hurts, so a group that is lost alone is lost among the rest.
  kFreeFloorIsOpen,  // Only walls and boxes keep the player off a square.
  kPlainOffSightLines,  // The last two hold for the squares and boxes that lie on no snake's line of sight.
};

class Properties {
 public:
  constexpr Properties(std::initializer_list<Property> properties) {
    for (const Property property : properties) bits_ |= 1U << static_cast<unsigned>(property);
  }

  constexpr bool include(Properties others) const { return (others.bits_ & ~bits_) == 0; }
  constexpr Properties operator|(Properties others) const {
    others.bits_ |= bits_;
    return others;
  }
  constexpr Properties operator&(Properties others) const {
    others.bits_ &= bits_;
    return others;
  }

 private:
  unsigned bits_ = 0;
};

// Those that every rule in force on this floor claims.
Properties properties_of(const FloorPlan& plan);

}  // namespace levelsmith::sokoban
