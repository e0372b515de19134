#pragma once

#include <cstdint>
#include <string>

#include "levels/board.h"

namespace levelsmith {

// What a player remembers of a level, whichever way it is turned.
struct Character {
  std::uint64_t shape = 0;  // The floor, stretched over 8 x 8 bits.
  std::string idea;         // A letter for each stage of the solution.
};

// Each from 0, the same, to 1.
struct Difference {
  double shape = 0;
  double idea = 0;
};

std::uint64_t shape_of(const Board& board);

// In shape, the cells that differ once the rooms are turned to match best, as a share of those where either
// has floor, or a wall if that is rarer. In idea, the edit distance over the longer length.
Difference difference_between(const Character& first, const Character& second);

}  // namespace levelsmith
