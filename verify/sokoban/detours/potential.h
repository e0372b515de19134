#pragma once

#include <span>
#include <vector>

#include "verify/sokoban/room/matching.h"

namespace levelsmith::sokoban {

// The matching bound, taken apart box by box. The matching's prices give each box state a height that no push
// lowers by more than one. So a solution has as many pushes as the bound, plus two for each *detour*: a push
// that fails to go downhill. Detours belong to single boxes, so those of separate groups add up.
class Potential {
 public:
  // It is of use only if the bound's position has a matching.
  Potential(const Room& room, const MatchingBound& bound);

  // Of a push, in pairs of pushes. kFar if the box could then reach no end.
  Cost detour(Square from, Direction way) const { return detours_[from * 4 + way]; }

 private:
  std::vector<Cost> detours_;
};

}  // namespace levelsmith::sokoban
