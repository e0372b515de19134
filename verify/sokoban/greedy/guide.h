#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "search/budget.h"
#include "verify/grid/bitboard.h"

namespace levelsmith::sokoban {

// A line of play that a search from the other end has found. It usually begins well, and goes wrong somewhere
// before it gets here. Any of its positions would do to win, so a position is as good as the fewest boxes in
// which it differs from one of them (after the overlap feature of Shoham and Elidan). For up to 255 boxes.
class Guide {
 public:
  Guide(const std::vector<std::vector<Square>>& line, int squares, const Budget& budget)
      : holds_(squares, Samples{}, budget) {
    for (std::size_t i = 0; i < kSamples; ++i) {
      for (const Square box : line[i * (line.size() - 1) / (kSamples - 1)]) holds_[box][i] = 1;
    }
  }

  void set(const std::vector<Square>& boxes) {
    Samples strays;
    strays.fill(static_cast<std::uint8_t>(boxes.size()));
    for (const Square box : boxes) {
      for (std::size_t i = 0; i < kSamples; ++i)
        strays[i] = static_cast<std::uint8_t>(strays[i] - holds_[box][i]);
    }
    strays_ = strays;
  }

  int strays_after(Square from, Square to) const {
    std::uint8_t fewest = UINT8_MAX;
    for (std::size_t i = 0; i < kSamples; ++i)
      fewest = std::min(fewest, static_cast<std::uint8_t>(strays_[i] + holds_[from][i] - holds_[to][i]));
    return fewest;
  }

 private:
  static constexpr std::size_t kSamples = 64;
  using Samples = std::array<std::uint8_t, kSamples>;

  MeteredVector<Samples> holds_;  // By square.
  Samples strays_{};
};

}  // namespace levelsmith::sokoban
