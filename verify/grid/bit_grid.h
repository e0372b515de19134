#pragma once

#include <array>
#include <cassert>
#include <vector>

#include "verify/grid/bitboard.h"
#include "verify/grid/floor_plan.h"

namespace levelsmith {

// A floor plan as bitboards: steps, flood fills and lines of sight, for all squares at once. It knows no
// game's moves.
template <class Bits>
class BitGrid {
 public:
  explicit BitGrid(const FloorPlan& plan)
      : plan_(plan),
        width_(plan.width()),
        floor_(set_of(plan.floor())),
        beside_snakes_(set_of(plan.beside_snakes())) {
    assert(Bits::kIsWide || (width_ < 64 && plan.words() <= floor_.size()));
    for (const Direction direction : kDirections) {
      leads_[direction] = none();
      for (const Square square : plan.floor()) {
        if (plan.next(square, direction) != kNoSquare) leads_[direction].add(square);
      }
    }
  }

  const FloorPlan& plan() const { return plan_; }
  const Bits& floor() const { return floor_; }
  const Bits& beside_snakes() const { return beside_snakes_; }
  // The squares that have floor beside them in `direction`.
  const Bits& leads(Direction direction) const { return leads_[direction]; }

  Bits none() const { return Bits(plan_.words()); }
  Bits only(Square square) const {
    Bits result = none();
    result.add(square);
    return result;
  }
  Bits set_of(const std::vector<Square>& squares) const {
    Bits result = none();
    for (const Square square : squares) result.add(square);
    return result;
  }

  // The floor one step from `from` in `direction`.
  [[gnu::always_inline]] Bits step(const Bits& from, Direction direction) const {
    const int distance = direction % 2 == 0 ? 1 : width_;
    return direction < kRight ? (from & leads_[direction]) >> distance
                              : (from & leads_[direction]) << distance;
  }

  // The squares of `middle` with one of `behind` before them and one of `ahead` after them, going `way`. A
  // push and a pull each take three such squares.
  [[gnu::always_inline]] Bits between(const Bits& behind, const Bits& middle, const Bits& ahead,
                                      Direction way) const {
    return step(behind, way) & middle & step(ahead, opposite(way));
  }

  // The squares of `open` next to `from`.
  [[gnu::always_inline]] Bits around(const Bits& from, const Bits& open) const {
    return (sideways(from) | from << width_ | from >> width_) & open;
  }

  // The squares of `open` that are joined to `seeds`, which must lie in it.
  Bits flood(Bits seeds, const Bits& open) const {
    if constexpr (Bits::kIsWide) {
      // A wide board fills word by word, so that a long corridor does not cost a pass for each square.
      for (bool grew = true; grew;) {
        grew = false;
        for (int i = 0; i < seeds.size(); ++i) grew |= fill_word(seeds, open, i);
        for (int i = seeds.size() - 1; grew && i >= 0; --i) fill_word(seeds, open, i);
      }
      return seeds;
    } else {
      for (;;) {
        const Bits once = seeds | around(seeds, open);
        seeds = once | around(once, open);
        if (seeds == once) return seeds;
      }
    }
  }

  // The floor that snakes see when `screens` block their sight.
  Bits watched(const Bits& screens) const {
    const Bits clear = floor_ - screens;
    Bits seen = beside_snakes_ & clear;
    for (Bits edge = seen; edge.any(); seen |= edge) edge = (sideways(edge) & clear) - seen;
    return seen;
  }

 protected:
  void put_snakes_beside(const Bits& squares) { beside_snakes_ = squares; }

  // Puts walls in place of all but `floor`, which must lie in the floor plan.
  void shrink_to(const Bits& floor) {
    floor_ = floor;
    for (const Direction direction : kDirections)
      leads_[direction] = floor & step(floor, opposite(direction));
  }

 private:
  [[gnu::always_inline]] Bits sideways(const Bits& from) const {
    return step(from, kLeft) | step(from, kRight);
  }

  bool fill_word(Bits& filled, const Bits& open, int i) const {
    const Word before = filled.word(i);
    const Word room = open.word(i);
    if (before == room) return false;
    const Word from_left = room & leads_[kLeft].word(i);
    const Word from_right = room & leads_[kRight].word(i);
    Word now = before | (filled.raised_word(i, 1) & from_left) | (filled.lowered_word(i, 1) & from_right) |
               ((filled.raised_word(i, width_) | filled.lowered_word(i, width_)) & room);
    for (Word last = before; now != last;) {
      last = now;
      const Word entering = now << 1 & from_left;
      now |= entering | (((from_left + entering) ^ from_left) & from_left);  // The carry runs along the row.
      now |= now >> 1 & from_right;
      if (width_ < 64) now |= (now << width_ | now >> width_) & room;
    }
    filled.word(i) = now;
    return now != before;
  }

  const FloorPlan& plan_;
  int width_;
  Bits floor_;
  Bits beside_snakes_;
  std::array<Bits, 4> leads_;
};

}  // namespace levelsmith
