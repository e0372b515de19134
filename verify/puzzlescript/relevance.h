#pragma once

#include "verify/puzzlescript/reach.h"

namespace levelsmith::puzzlescript {

// What can bear on winning a level. Shadows, trails and the edges of walls cannot, and are left out of the
// search.
struct Relevance {
  // With `keeps_all`, only what can never happen is left out.
  Relevance(const Reach& reach, bool keeps_all);

  std::vector<bool> objects;
  std::vector<bool> moving_layers;
  std::vector<bool> entries;
  bool drops_a_change = false;
};

// Whether the condition has no "on", or one that says nothing.
bool is_anywhere(const WinCondition& condition);

}  // namespace levelsmith::puzzlescript
