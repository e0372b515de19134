#pragma once

#include <utility>

#include "verify/grid/bit_grid.h"

namespace levelsmith {

// A breadth-first walk over `open`, a whole ring of squares at a time. The first ring is `from`.
template <class Bits>
class Rings {
 public:
  Rings(const BitGrid<Bits>& grid, Bits from, Bits open)
      : grid_(grid), ring_(std::move(from)), left_(std::move(open)) {}

  bool any() const { return ring_.any(); }
  const Bits& ring() const { return ring_; }
  int steps() const { return steps_; }
  // The open squares that no earlier ring has had.
  const Bits& left() const { return left_; }

  [[gnu::always_inline]] void widen() {
    left_ -= ring_;
    ring_ = grid_.around(ring_, left_);
    ++steps_;
  }

 private:
  const BitGrid<Bits>& grid_;
  Bits ring_;
  Bits left_;
  int steps_ = 0;
};

}  // namespace levelsmith
