#pragma once

#include <vector>

#include "verify/sokoban/room/matching.h"

namespace levelsmith::sokoban {

// The matching bound, taken apart box by box. The matching's prices give each box state a height that no push
// lowers by more than one. So a solution has as many pushes as the bound, plus two for each *detour*: a push
// that fails to go downhill. Detours belong to single boxes, so those of separate groups add up.
class Potential {
 public:
  Potential(const Room& room, Budget& budget);

  // The matching bound of the start. If that is search::kHopeless, the detours mean nothing.
  Cost matching_bound() const { return matching_bound_; }

  // The detours that a push makes. kFar if the box could then reach no end.
  Cost detour(Square from, Direction way) const { return detours_[from * 4 + way]; }

 private:
  Cost matching_bound_;
  std::vector<Cost> detours_;
};

}  // namespace levelsmith::sokoban
