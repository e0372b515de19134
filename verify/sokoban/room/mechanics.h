#pragma once

#include "verify/grid/terrain.h"

namespace levelsmith::sokoban {

// One box, moved by one square.
struct Push {
  Square from;
  Direction direction;
};

// Sokoban's moves on bitboards. With snakes, the player's region is the floor that they do not see.
template <class Bits>
class Mechanics : public Terrain<Bits> {
 public:
  explicit Mechanics(const FloorPlan& plan, bool shields = true) : Terrain<Bits>(plan), shields_(shields) {}

  Bits walkable(const Bits& boxes) const {
    const Bits free = this->floor() - boxes;
    return this->has_snakes() ? free - in_sight(boxes) : free;
  }
  bool is_safe(const Bits& boxes, Square player) const {
    return !this->has_snakes() || !in_sight(boxes).has(player);
  }
  Bits region(const Bits& boxes, Square player) const {
    return this->flood(this->only(player), walkable(boxes));
  }

  template <class Visit>
  void for_each_region(const Bits& boxes, Visit&& visit) const {
    for (Bits rest = walkable(boxes); rest.any();) {
      const Bits found = this->flood(this->only(rest.first()), rest);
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
      const int offset = this->plan().offset(direction);
      (this->step(stands, direction) & boxes & this->step(free, opposite(direction)))
          .for_each([&](Square from) {
            const Bits after = boxes.moved(from, from + offset);
            if (is_safe(after, from)) visit(from, from + offset, after);
          });
    }
  }

  // The same for pushes undone. The player stands on `to`, and ends as far beyond it as `from` is before it.
  template <class Visit>
  void for_each_pull(const Bits& boxes, const Bits& stands, const Bits& targets, Visit&& visit) const {
    const Bits free = this->floor() - boxes;
    const Bits usable = stands & targets;
#pragma GCC unroll 4
    for (const Direction direction : kDirections) {
      const int offset = this->plan().offset(direction);
      (this->step(boxes, direction) & usable & this->step(free, opposite(direction)))
          .for_each([&](Square to) {
            const Bits after = boxes.moved(to - offset, to);
            if (is_safe(after, to + offset)) visit(to - offset, to, after);
          });
    }
  }

 private:
  Bits in_sight(const Bits& boxes) const {
    return this->watched(shields_ ? boxes : this->none());
  }

  bool shields_;
};

}  // namespace levelsmith::sokoban
