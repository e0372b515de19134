#include "verify/sokoban/moves/properties.h"

namespace levelsmith::sokoban {
namespace {

// A rule lists what it keeps true, so a new rule or a new property starts with no claim. properties_test.cpp
// holds each claim against brute force, and finds a counter-example for each that is not made.
constexpr Properties kClaimedByPushing{Property::kPlainMovesOnly,     Property::kWalksCanBeUndone,
                                       Property::kPushesRunBackwards, Property::kBoxesOnlyHinder,
                                       Property::kFreeFloorIsOpen,    Property::kPlainOffSightLines};
// A snake's sight closes free floor, and a box can open it again.
constexpr Properties kClaimedBySnakes{Property::kPlainMovesOnly, Property::kWalksCanBeUndone,
                                      Property::kPushesRunBackwards, Property::kPlainOffSightLines};

}  // namespace

Properties properties_of(const FloorPlan& plan) {
  return plan.beside_snakes().empty() ? kClaimedByPushing : kClaimedByPushing & kClaimedBySnakes;
}

}  // namespace levelsmith::sokoban
