#pragma once

#include <functional>

#include "gen/request.h"
#include "support/random.h"
#include "verify/verdict.h"

namespace levelsmith::sokoban {

struct Tightened {
  Rows level;
  std::int64_t effort = 0;
};

// Walls up the idle floor of a level: each cell without which it takes no more pushes than its `optimal`
// solution. Only the undecided cells of `drawn` change, and the formula `admits` each step.
Tightened tighten(const Rows& level, const Replay& optimal, const Board& drawn, const Request& request,
                  const std::function<bool(const Rows&)>& admits, Random& random, Budget& budget);

}  // namespace levelsmith::sokoban
