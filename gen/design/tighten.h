#pragma once

#include <functional>

#include "gen/request.h"
#include "levels/rules.h"
#include "support/random.h"

namespace levelsmith {

using BoardTest = std::function<bool(const Board&)>;

// What may become of a level's floor.
struct Tightening {
  const Board& drawn;  // Only its undecided cells change.
  BoardTest keeps_optimum;
  // For a generated level: the walls keep to this request's style, and its formula admits each step.
  const Request* request = nullptr;
  BoardTest admits = [](const Board&) { return true; };
};

// Walls up the idle floor of a level, in a random order: each cell without which the optimum stays the same.
Board tighten(Board level, const Replay& solution, const Tightening& tightening, Random& random);

}  // namespace levelsmith
