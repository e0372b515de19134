#pragma once

#include <span>
#include <vector>

#include "levels/board.h"

// Which cells a thing stands on, by where Tiled draws it.
namespace levelsmith::game_makers {

// A place or a size in pixels. `y` is down.
struct Pixels {
  double x = 0;
  double y = 0;

  Pixels operator+(Pixels other) const { return {x + other.x, y + other.y}; }
  Pixels operator*(Pixels other) const { return {x * other.x, y * other.y}; }
};

// An upright rectangle.
struct Frame {
  Pixels corner;  // At the top left.
  Pixels size;

  // The smallest that holds these points, once they are turned clockwise about (0, 0).
  static Frame around(std::span<const Pixels> points, double degrees);
  Frame turned(double degrees) const;
  Frame moved(Pixels by) const { return {corner + by, size}; }
};

// The cells from `first` to `last`, both included.
struct Footprint {
  Cell first;
  Cell last;

  bool is_one_cell() const { return first == last; }
};

// A thing that reaches a little over its cell, or was placed by hand, is still in that cell. Throws
// InputError, without the place, if it is about as much in another.
Footprint footprint_of(Frame frame, Pixels cell_size);

// The same for a picture of `pieces`, in which a tall player stands on its lowest cell.
Footprint footprint_of_tile(Frame frame, Pixels cell_size, PieceSet pieces);

}  // namespace levelsmith::game_makers
