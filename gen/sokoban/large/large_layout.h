#pragma once

#include <algorithm>

#include "gen/sokoban/canvas.h"
#include "gen/sokoban/large/site.h"
#include "gen/sokoban/large/unpacking.h"

namespace levelsmith::sokoban {

// A large layout as bitboards. Their plan has all the floor that the template allows, so walls can move.
template <class Bits>
struct LargeLayout {
  LargeLayout(const Site& site, const FloorPlan& plan, const Board& layout)
      : canvas(plan, site.placement.drawn, site.style, {}, site.random),
        floor(canvas.read(layout).floor),
        goals(canvas.read(layout).goals),
        by_goals(surroundings(on(floor), goals, site.clearance)),
        drawn_boxes(whole().set_of(plan.squares_with(site.placement.drawn, Piece::kBox))),
        drawn_player(whole().set_of(plan.squares_with(site.placement.drawn, Piece::kPlayer))) {
    canvas.keep_floor(std::min(site.least_floor, floor.count()));
  }

  const BitPlan<Bits>& whole() const { return canvas.bits(); }
  BitPlan<Bits> on(const Bits& some_floor) const { return whole().within(some_floor); }
  BitPlan<Bits> on(const Bits& some_floor, const Bits& snakes) const {
    return canvas.plan_of(some_floor, snakes);
  }
  // The boxes that still have to leave their goals.
  Bits waiting(const Bits& boxes) const { return (boxes & goals) - drawn_boxes; }

  // How well the layout suits boxes that are to start about so many steps from the goals: by the share of its
  // floor that they can use. Below 0, they would not have room, or cannot leave the goals.
  double rating(double steps_per_box, Budget& budget) const {
    const BitPlan<Bits> bits = on(floor);
    if (!(bits.flood(bits.only(goals.first()), floor) == floor)) return -1;
    MacroPulls<Bits> pulls(bits, budget);
    const Bits places =
        places_for(pulls, goals, largest_region(bits, goals), waiting(goals), floor - by_goals);
    if (places.count() < std::max(1, waiting(goals).count()) || (drawn_boxes - goals - places).any())
      return -1;
    const std::vector<int> steps = steps_from(bits, goals);
    double reach = 0;
    places.for_each([&](Square place) { reach += steps[place]; });
    const double in_play = places.count() + surroundings(bits, places | goals, 2).count();
    return in_play / floor.count() + std::min(1.0, reach / places.count() / steps_per_box);
  }

  Canvas<Bits> canvas;
  Bits floor;  // As sketched.
  Bits goals;
  Bits by_goals;
  Bits drawn_boxes;
  Bits drawn_player;
};

}  // namespace levelsmith::sokoban
