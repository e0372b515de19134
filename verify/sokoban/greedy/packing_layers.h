#pragma once

#include <algorithm>
#include <vector>

#include "verify/sokoban/moves/directed_room.h"

namespace levelsmith::sokoban {

// The goals, or backwards the starts, in layers, to be filled from the first to the last. They are found by
// emptying them in the opposite mode, outermost first. Boxes that are yet to come are ignored, so this is
// only advice.
template <class Bits>
class PackingLayers {
 public:
  explicit PackingLayers(const DirectedRoom<Bits>& opposite_mode) {
    const DirectedRoom<Bits>& room = opposite_mode;
    Bits boxes = room.origins();
    Bits region = room->none();
    const auto promise = [&](const Bits& some) {
      return std::pair((some & room.ends()).any(), some.count());
    };
    room.for_each_opening(boxes, [&](const Bits& opening) {
      if (promise(opening) > promise(region)) region = opening;
    });
    while (boxes.any()) {
      Bits layer = room.ways_to(room.ends() - room.origins(), boxes, region) & boxes;
      if (!layer.any())
        room.for_each_move(boxes, region, room->live, [&](const Move& move) { layer.add(move.from); });
      if (!layer.any()) layer = room->around(region, boxes);
      if (!layer.any()) layer = boxes;
      layers_.push_back(layer);
      boxes -= layer;
      region = room->flood(region, room->floor() - boxes);
    }
    std::ranges::reverse(layers_);
  }

  // The ends on which a box counts as packed: the layers that are full, and the next.
  Bits due(const Bits& boxes) const {
    Bits due = layers_[0];
    for (std::size_t i = 1; i < layers_.size() && !(due - boxes).any(); ++i) due |= layers_[i];
    return due;
  }

 private:
  std::vector<Bits> layers_;
};

}  // namespace levelsmith::sokoban
