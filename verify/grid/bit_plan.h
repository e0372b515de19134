#pragma once

#include <array>
#include <optional>
#include <vector>

#include "verify/grid/bitboard.h"
#include "verify/grid/floor_plan.h"

namespace levelsmith {

// A floor plan as bitboards: steps, flood fills, the snakes' sight and box moves, for all squares at once.
template <class Bits>
class BitPlan {
 public:
  // Without `shields`, snakes see through boxes.
  explicit BitPlan(const FloorPlan& plan, bool shields = true)
      : plan_(plan),
        width_(plan.width()),
        floor_(set_of(plan.floor())),
        beside_snakes_(set_of(plan.beside_snakes())),
        has_snakes_(beside_snakes_.any()),
        shields_(shields) {
    for (const Direction direction : kDirections) {
      leads_[direction] = none();
      for (const Square square : plan.floor()) {
        if (plan.next(square, direction) != kNoSquare) leads_[direction].add(square);
      }
    }
  }

  const FloorPlan& plan() const { return plan_; }
  const Bits& floor() const { return floor_; }
  bool has_snakes() const { return has_snakes_; }
  // The squares that have floor beside them in `direction`.
  const Bits& leads(Direction direction) const { return leads_[direction]; }

  // The same plan with walls in place of all but `floor`, which must lie in its own.
  BitPlan within(const Bits& floor) const {
    BitPlan part = *this;
    part.floor_ = floor;
    for (const Direction direction : kDirections)
      part.leads_[direction] = floor & step(floor, opposite(direction));
    return part;
  }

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

  // Where the player may stand: free floor that no snake sees.
  Bits walkable(const Bits& boxes) const {
    const Bits free = floor_ - boxes;
    return has_snakes_ ? free - in_sight(boxes) : free;
  }
  bool is_safe(const Bits& boxes, Square player) const {
    return !has_snakes_ || !in_sight(boxes).has(player);
  }
  Bits region(const Bits& boxes, Square player) const { return flood(only(player), walkable(boxes)); }

  // Of the player's shortest walk, if there is one.
  std::optional<int> steps(const Bits& boxes, Square from, Square to) const {
    if (from == to) return 0;
    Bits unvisited = walkable(boxes);
    int walked = 0;
    for (Bits ring = only(from); ring.any(); ring = around(ring, unvisited), ++walked) {
      if (ring.has(to)) return walked;
      unvisited -= ring;
    }
    return std::nullopt;
  }

  template <class Visit>
  void for_each_region(const Bits& boxes, Visit&& visit) const {
    for (Bits rest = walkable(boxes); rest.any();) {
      const Bits found = flood(only(rest.first()), rest);
      visit(found);
      rest -= found;
    }
  }

  // Visits (from, to, boxes after) for each push onto `targets` by a player in `stands`, who ends on `from`.
  template <class Visit>
  void for_each_push(const Bits& boxes, const Bits& stands, const Bits& targets, Visit&& visit) const {
    const Bits free = targets - boxes;
#pragma GCC unroll 4
    for (const Direction direction : kDirections) {
      const int offset = plan_.offset(direction);
      (step(stands, direction) & boxes & step(free, opposite(direction))).for_each([&](Square from) {
        const Bits after = boxes.moved(from, from + offset);
        if (is_safe(after, from)) visit(from, from + offset, after);
      });
    }
  }

  // The same for pushes undone. The player stands on `to`, and ends as far beyond it as `from` is before it.
  template <class Visit>
  void for_each_pull(const Bits& boxes, const Bits& stands, const Bits& targets, Visit&& visit) const {
    const Bits free = floor_ - boxes;
    const Bits usable = stands & targets;
#pragma GCC unroll 4
    for (const Direction direction : kDirections) {
      const int offset = plan_.offset(direction);
      (step(boxes, direction) & usable & step(free, opposite(direction))).for_each([&](Square to) {
        const Bits after = boxes.moved(to - offset, to);
        if (is_safe(after, to + offset)) visit(to - offset, to, after);
      });
    }
  }

 private:
  Bits in_sight(const Bits& boxes) const {
    return watched(shields_ ? boxes : none());
  }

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
  bool has_snakes_;
  bool shields_;
  std::array<Bits, 4> leads_;
};

}  // namespace levelsmith
