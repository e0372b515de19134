#pragma once

#include <array>
#include <compare>
#include <cstdint>

namespace levelsmith {

// In the order of "lurd", so that the opposite of a direction is two further on.
enum Direction : std::uint8_t { kLeft, kUp, kRight, kDown };
constexpr std::array<Direction, 4> kDirections{kLeft, kUp, kRight, kDown};

constexpr Direction opposite(Direction direction) {
  return static_cast<Direction>(direction ^ 2);
}

struct Cell {
  int row = 0;
  int column = 0;

  Cell step(Direction direction, int count = 1) const {
    const int signed_count = direction < kRight ? -count : count;
    return direction % 2 == 0 ? Cell{row, column + signed_count} : Cell{row + signed_count, column};
  }
  auto operator<=>(const Cell&) const = default;
};

constexpr std::array<Cell, 8> cells_around(Cell cell) {
  const auto [row, column] = cell;
  return {{{row - 1, column - 1},
           {row - 1, column},
           {row - 1, column + 1},
           {row, column - 1},
           {row, column + 1},
           {row + 1, column - 1},
           {row + 1, column},
           {row + 1, column + 1}}};
}

}  // namespace levelsmith
