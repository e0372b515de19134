#pragma once

#include <cstdint>
#include <vector>

#include "verify/sokoban/moves/bit_plan.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// Every place to which one box can be pulled while the others stay, nearest first.
template <class Bits>
class MacroPulls {
 public:
  struct Stop {
    Square box;
    int before;  // The stop that it was pulled from.
    Bits region;
  };

  MacroPulls(const BitPlan<Bits>& bits, Budget& budget)
      : bits_(bits), budget_(budget), sides_seen_(bits.plan().squares()) {}

  const BitPlan<Bits>& bits() const { return bits_; }

  // The first stop is where the box stands, and it is not pulled on from any of `ends`. The list lasts until
  // the next call.
  const std::vector<Stop>& list(const Bits& boxes, const Bits& region, Square box, const Bits& ends) {
    search(boxes, region, box, ends, [](const Stop&) { return false; });
    return stops_;
  }

  // Whether there is a stop that passes the test.
  template <class Test>
  bool search(const Bits& boxes, const Bits& region, Square box, const Bits& ends, Test test) {
    const FloorPlan& plan = bits_.plan();
    for (const Stop& stop : stops_) sides_seen_[stop.box] = 0;
    stops_.clear();
    const Bits free = (bits_.floor() - boxes) | bits_.only(box);
    add({box, -1, region});
    for (int head = 0; head < std::ssize(stops_); ++head) {
      if (head > 0 && ends.has(stops_[head].box)) continue;
      for (const Direction way : kDirections) {
        const Square to = plan.next(stops_[head].box, way);
        if (to == kNoSquare || !stops_[head].region.has(to) || (sides_seen_[to] >> way & 1) != 0) continue;
        const Square player = plan.next(to, way);
        if (player == kNoSquare || !free.has(player)) continue;
        const Bits after = (boxes - bits_.only(box)) | bits_.only(to);
        if (!bits_.is_safe(after, player)) continue;
        budget_.tick(free.size() * 25);
        add({to, head, bits_.region(after, player)});
        if (test(stops_.back())) return true;
      }
    }
    return false;
  }

  // The pushes that take the box back from one of the stops.
  void push_back_from(int stop, std::vector<Push>& pushes) const {
    for (; stops_[stop].before >= 0; stop = stops_[stop].before)
      pushes.push_back(
          {stops_[stop].box, bits_.plan().direction(stops_[stop].box, stops_[stops_[stop].before].box)});
  }

 private:
  void add(Stop stop) {
    for (const Direction way : kDirections) {
      const Square side = bits_.plan().next(stop.box, way);
      if (side != kNoSquare && stop.region.has(side))
        sides_seen_[stop.box] |= static_cast<std::uint8_t>(1U << way);
    }
    stops_.push_back(std::move(stop));
  }

  const BitPlan<Bits>& bits_;
  Budget& budget_;
  std::vector<Stop> stops_;
  std::vector<std::uint8_t> sides_seen_;
};

}  // namespace levelsmith::sokoban
