#pragma once

#include "verify/grid/bit_grid.h"

namespace levelsmith::sokoban {

// The squares of `grid` that are not on `floor`, and from which a snake would look across a way: its line has
// one of the `shields`, and behind that the player can enter the line.
template <class Bits>
Bits snake_places(const BitGrid<Bits>& grid, const Bits& floor, const Bits& shields) {
  const Bits ways_in = (grid.step(floor, kUp) | grid.step(floor, kDown)) & floor;
  Bits places = grid.none();
  for (const Direction back : {kLeft, kRight}) {
    const auto before = [&](const Bits& squares) {
      Bits found = grid.none();
      for (Bits edge = grid.step(squares, back); edge.any(); edge = grid.step(edge & floor, back))
        found |= edge;
      return found;
    };
    places |= before(before(ways_in) & shields);
  }
  return places - floor;
}

// The rows in which `squares` lie.
template <class Bits>
Bits rows_of(const BitGrid<Bits>& grid, const Bits& squares) {
  Bits rows = grid.none();
  const int width = grid.plan().width();
  squares.for_each([&](Square square) {
    for (int column = 0; column < width; ++column) rows.add(square - square % width + column);
  });
  return rows;
}

}  // namespace levelsmith::sokoban
