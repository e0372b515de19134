#pragma once

#include <algorithm>
#include <vector>

#include "verify/sokoban/deadlocks/patterns.h"

namespace levelsmith::sokoban {

// Detours are counted only up to this. A lost position reaches it, but that does not prove a position lost.
constexpr Cost kEndlessDetours = 10'000;

// Groups of boxes that are in each other's way, each with the detours that it needs. Groups with no box in
// common add up.
template <class Bits>
class Conflicts {
 public:
  Conflicts(const BitRoom<Bits>& room, const Budget& budget) : patterns_(room, budget) {}

  std::size_t size() const { return patterns_.size(); }
  void add(const Bits& boxes, const Bits& region, Cost detours) { patterns_.add(boxes, region, detours); }

  Cost least_detours(const Bits& boxes, Square player) {
    constexpr int kMostTries = 40;  // Any choice is a bound, so the best need not be found.
    present_.clear();
    most_ = 0;
    patterns_.find(boxes, player, [&](auto pattern) {
      present_.push_back({pattern.boxes(), pattern.price(), 0, present_.size()});
      most_ = std::max(most_, pattern.price());
      return false;
    });
    if (present_.size() < 2) return most_;
    for (Present& group : present_) group.detours_per_box = group.detours * 1024 / group.boxes.count();
    std::ranges::sort(present_, {},
                      [](const Present& group) { return std::pair(-group.detours_per_box, group.place); });
    tries_left_ = kMostTries;
    choose(0, boxes, 0);
    return std::min(most_, kEndlessDetours);
  }

 private:
  struct Present {
    Bits boxes;
    Cost detours;
    int detours_per_box;
    std::size_t place;
  };

  void choose(std::size_t first, const Bits& unused, Cost sum) {
    most_ = std::max(most_, sum);
    for (std::size_t i = first; i < present_.size() && tries_left_ > 0; ++i) {
      if ((present_[i].boxes - unused).any()) continue;
      --tries_left_;
      choose(i + 1, unused - present_[i].boxes, sum + present_[i].detours);
    }
  }

  Patterns<Bits> patterns_;
  std::vector<Present> present_;
  Cost most_ = 0;
  int tries_left_ = 0;
};

}  // namespace levelsmith::sokoban
