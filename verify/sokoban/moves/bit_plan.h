#pragma once

#include <optional>

#include "verify/grid/rings.h"

namespace levelsmith::sokoban {

// Sokoban's moves on one floor, snakes included: where the player may walk, push and pull. The searches and
// the generator take their moves from here. The plain rules in levels/ share no code with this, and judge the
// results.
template <class Bits>
class BitPlan : public BitGrid<Bits> {
  using Grid = BitGrid<Bits>;

 public:
  using Grid::around, Grid::between, Grid::flood, Grid::floor, Grid::none, Grid::only, Grid::plan;

  // Without `shields`, snakes see through boxes.
  explicit BitPlan(const FloorPlan& floor_plan, bool shields = true)
      : Grid(floor_plan),
        sight_lines_(this->watched(none())),
        has_snakes_(sight_lines_.any()),
        shields_(shields) {}

  // The same plan with walls in place of all but `kept`, which must lie in its floor plan.
  BitPlan within(const Bits& kept) const {
    BitPlan part = *this;
    part.shrink_to(kept);
    return has_snakes_ ? part.with_snakes_beside(this->beside_snakes()) : part;
  }

  // The same plan with other snakes, whose sight begins on `squares`.
  BitPlan with_snakes_beside(const Bits& squares) const {
    BitPlan other = *this;
    other.put_snakes_beside(squares);
    other.sight_lines_ = other.watched(none());
    other.has_snakes_ = other.sight_lines_.any();
    return other;
  }

  BitPlan without_shields() const {
    BitPlan other = *this;
    other.shields_ = false;
    return other;
  }

  bool has_snakes() const { return has_snakes_; }
  // What the snakes see with no box on the board.
  const Bits& sight_lines() const { return sight_lines_; }

  // Where the player may stand: free floor that no snake sees.
  Bits walkable(const Bits& boxes) const {
    const Bits free = floor() - boxes;
    return has_snakes_ ? free - in_sight(boxes) : free;
  }
  bool is_safe(const Bits& boxes, Square player) const {
    return !is_on_a_line(player) || !in_sight(boxes).has(player);
  }
  // The same once the box on `from` stands on `to`.
  bool is_safe_after(const Bits& boxes, Square from, Square to, Square player) const {
    return !is_on_a_line(player) || !in_sight(boxes.moved(from, to)).has(player);
  }

  // The squares that the player can walk to.
  Bits region(const Bits& boxes, Square player) const { return flood(only(player), walkable(boxes)); }

  // The same after a box has moved to `to`. Unless that moves a snake's sight or cuts the floor, the region
  // `before` changes by two squares only, which saves most of a flood fill.
  Bits region_after(const Bits& before, const Bits& boxes, Square to, Square player) const {
    constexpr int kStepsRoundABox = 5;
    if (has_snakes_) return region(boxes, player);
    const Bits free = floor() - boxes;
    Bits reached = only(player);
    const Bits sides = before.has(to) ? around(only(to), before) : none();
    for (int step = 0; step < kStepsRoundABox && (sides - reached).any(); ++step)
      reached |= around(reached, free);
    return flood((sides - reached).any() ? reached : reached | (before & free), free);
  }

  // The player's region, nearest squares first.
  Rings<Bits> walk_from(const Bits& boxes, Square player) const {
    return {*this, only(player), walkable(boxes)};
  }

  // The length of the player's shortest walk, if there is one.
  std::optional<int> steps(const Bits& boxes, Square from, Square to) const {
    if (from == to) return 0;
    for (Rings<Bits> walk = walk_from(boxes, from); walk.any(); walk.widen()) {
      if (walk.ring().has(to)) return walk.steps();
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

  // The boxes that a player on one of `stands` can push `way` onto `targets`. A push is legal if the player
  // is also safe after it.
  [[gnu::always_inline]] Bits pushable(const Bits& boxes, const Bits& stands, const Bits& targets,
                                       Direction way) const {
    return between(stands, boxes, targets - boxes, way);
  }
  // Likewise for pulls, but it gives the squares that the boxes are pulled onto, where the player stands
  // first.
  [[gnu::always_inline]] Bits pull_targets(const Bits& boxes, const Bits& stands, const Bits& targets,
                                           Direction way) const {
    return between(boxes, stands & targets, floor() - boxes, way);
  }

  // Visits (from, to, boxes after) for each legal push onto `targets` by a player in `stands`, who ends on
  // `from`.
  template <class Visit>
  void for_each_push(const Bits& boxes, const Bits& stands, const Bits& targets, Visit&& visit) const {
    const Bits free = targets - boxes;
#pragma GCC unroll 4
    for (const Direction way : kDirections) {
      const int offset = plan().offset(way);
      between(stands, boxes, free, way).for_each([&](Square from) {
        const Bits after = boxes.moved(from, from + offset);
        if (is_safe(after, from)) visit(from, from + offset, after);
      });
    }
  }

  // The same for pushes undone. The player stands on `to`, and ends as far beyond it as `from` is before it.
  template <class Visit>
  void for_each_pull(const Bits& boxes, const Bits& stands, const Bits& targets, Visit&& visit) const {
    const Bits free = floor() - boxes;
    const Bits usable = stands & targets;
#pragma GCC unroll 4
    for (const Direction way : kDirections) {
      const int offset = plan().offset(way);
      between(boxes, usable, free, way).for_each([&](Square to) {
        const Bits after = boxes.moved(to - offset, to);
        if (is_safe(after, to + offset)) visit(to - offset, to, after);
      });
    }
  }

 private:
  bool is_on_a_line(Square square) const {
    return has_snakes_ && sight_lines_.has(square);
  }
  Bits in_sight(const Bits& boxes) const {
    return shields_ && (boxes & sight_lines_).any() ? this->watched(boxes) : sight_lines_;
  }

  Bits sight_lines_;
  bool has_snakes_;
  bool shields_;
};

}  // namespace levelsmith::sokoban
