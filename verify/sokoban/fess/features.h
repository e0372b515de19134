#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "verify/sokoban/fess/packing_plan.h"

namespace levelsmith::sokoban {

// Where a position lies in feature space, and how it compares with others there. Less is better in each.
struct Features {
  int unpacked = 0;     // Steps of the packing plan still to do.
  int out_of_plan = 0;  // Boxes that packing will shut in, unless they move first.
  int regions = 0;      // Separate pieces of free floor.
  int shut_doors = 0;   // Links between rooms that a box blocks.
  int hotspots = 0;     // Pairs of boxes in which one is in the other's way to the goals.
  int unreached = 0;    // Squares outside the player's region.
  int distance = 0;     // From the boxes that are not packed to the next targets.

  // All of them in that order, as one number to compare.
  std::uint64_t merit() const {
    std::uint64_t packed = 0;
    const auto append = [&](int value, int bits) {
      packed = packed << bits | std::min(value, (1 << bits) - 1);
    };
    append(unpacked, 12);
    append(out_of_plan, 7);
    append(regions, 7);
    append(shut_doors, 6);
    append(hotspots, 9);
    append(unreached, 10);
    append(distance, 13);
    return packed;
  }
  // The first four, which span feature space.
  std::uint64_t cell() const { return merit() >> 32; }
};

// Measures a position, and cheaply each position that is one macro move away.
class FeatureEvaluator {
 public:
  FeatureEvaluator(const Room& room, const std::vector<Phase>& plan, MacroMoveFinder& finder, Budget& budget);

  // The finder must hold the same position.
  Features set(std::span<const Square> boxes);
  Features after(Square box, const MacroMoveFinder::Arrival& arrival) const;

 private:
  struct PhaseMap {
    enum Role : std::uint8_t { kNone, kBase, kTarget };

    int steps_left = 0;  // With the base in place.
    std::vector<Square> base;
    MeteredVector<Role> role;
    MeteredVector<std::uint8_t> out_of_plan;
    MeteredVector<std::uint16_t> distance;
  };
  // How the current boxes stand in a phase that one macro move could reach.
  struct Standing {
    const PhaseMap* phase;
    int missing;
    Features features;
  };

  void map_phases(const std::vector<Phase>& phases);
  void find_doors();
  void find_hotspots();
  std::vector<Cost> pushes_to(std::vector<Square> targets, std::span<const Square> walls) const;
  static void count_box(const PhaseMap& phase, Square square, int sign, Standing& standing);
  int conflicts(Square one, Square other) const { return hot_[one * room_.plan.squares() + other]; }

  const Room& room_;
  const MacroMoveFinder& finder_;
  Budget& budget_;
  std::vector<PhaseMap> phases_;
  std::vector<int> door_of_;
  std::vector<std::uint8_t> hot_;  // Empty for a large room.

  Features current_;
  std::vector<Standing> standings_;  // Latest phase first.
  std::vector<int> boxes_in_door_;
  std::vector<int> heat_;  // By square: the conflicts of a box there with the current ones.
};

}  // namespace levelsmith::sokoban
