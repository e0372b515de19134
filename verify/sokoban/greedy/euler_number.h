#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "verify/grid/floor_plan.h"

namespace levelsmith::sokoban {

// The Euler number of the free floor: its separate pieces, less the islands that the player can walk
// round. Low is good, as boxes that stand clear of each other can go anywhere. Its change follows from the
// eight squares around a box, with no flood fill.
class EulerNumber {
 public:
  explicit EulerNumber(const FloorPlan& plan) : rings_(plan.squares()) {
    for (const Square square : plan.floor()) {
      for (const Direction way : kDirections) {
        const Cell side = plan.cell(square).step(way);
        const Cell corner = side.step(static_cast<Direction>((way + 1) % 4));
        for (const int i : {0, 1}) {
          const Square neighbour = plan.square(i == 0 ? side : corner);
          rings_[square][2 * way + i] =
              static_cast<std::uint16_t>(neighbour == kNoSquare ? square : neighbour);
        }
      }
    }
    // A freed square adds a vertex, an edge for each free side, and a face for each free corner between two.
    for (unsigned ring = 0; ring < gains_.size(); ++ring) {
      int gain = 1;
      for (int i = 0; i < 8; i += 2)
        gain += static_cast<int>(ring >> i & ring >> (i + 1) & ring >> (i + 2) % 8 & 1) -
                static_cast<int>(ring >> i & 1);
      gains_[ring] = static_cast<std::int8_t>(gain);
    }
  }

  // When the box on `from` goes to `to`. Neither square may be in `free`.
  template <class Bits>
  int change(const Bits& free, Square from, Square to) const {
    return gain(free, from) - gain(free, to);
  }

 private:
  template <class Bits>
  int gain(const Bits& free, Square square) const {
    unsigned ring = 0;
    for (int i = 0; i < 8; ++i) ring |= static_cast<unsigned>(free.has(rings_[square][i])) << i;
    return gains_[ring];
  }

  std::vector<std::array<std::uint16_t, 8>> rings_;  // A wall is given as the square itself.
  std::array<std::int8_t, 256> gains_{};
};

}  // namespace levelsmith::sokoban
