#pragma once

#include "gen/sokoban/large/start_search.h"

namespace levelsmith::sokoban {

struct Hardness {
  double merit;
  bool is_unsolved;
  std::int64_t ticks;  // That it took to find out.
};

// Whether a backward search has worked, judged by playing its start forwards: by what the solver spends, and
// by how far its solution lies above the matching bound. A merit up to `bar` may be too high.
Hardness measure_hardness(const Start& start, double bar, Budget& budget);

}  // namespace levelsmith::sokoban
