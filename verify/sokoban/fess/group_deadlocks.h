#pragma once

#include <algorithm>
#include <vector>

#include "search/state_table.h"
#include "verify/sokoban/room/bit_room.h"
#include "verify/sokoban/room/position_set.h"

namespace levelsmith::sokoban {

// A deadlock table for small groups of boxes, filled as the search meets them. The boxes around a corral are
// played alone, and any that gets clear of it is taken off the board. Both only help the player, so if the
// rest can then never all reach goals, neither can they in the real position. It costs A* more time than it
// saves, so only the feature search uses it.
template <class Bits>
class GroupDeadlocks {
 public:
  static constexpr Properties kNeeds =
      kBasicNeeds | Properties{Property::kBoxesOnlyHinder, Property::kFreeFloorIsOpen};

  GroupDeadlocks(const BitRoom<Bits>& bit_room, Budget& budget)
      : bit_room_(bit_room),
        budget_(budget),
        key_(bit_room.floor().size() + 1),
        table_(key_.size(), budget),
        seen_(budget) {}

  // Tests the corrals that touch the box on `moved`, each alone and then with its neighbours.
  bool is_lost(const Bits& boxes, const Bits& region, Square moved) {
    if (!bit_room_.room.has(kNeeds)) return false;
    const Bits shut = bit_room_.floor() - boxes - region;
    if (!shut.any()) return false;
    const Bits near = bit_room_.only(moved) | bit_room_.around(bit_room_.only(moved), boxes);
    Bits all = bit_room_.none();
    for (Bits untried = bit_room_.around(near, shut); untried.any();) {
      const Bits inside = bit_room_.flood(bit_room_.only(untried.first()), shut);
      untried -= inside;
      all |= inside;
      if (is_dead(inside, boxes, region)) return true;
    }
    if (!all.any()) return false;
    const Bits wider = bit_room_.flood(bit_room_.around(fence_of(all, boxes), shut), shut);
    return !(wider == all) && is_dead(wider, boxes, region);
  }

 private:
  enum Entry : Cost { kNotProved, kDead };

  Bits fence_of(const Bits& inside, const Bits& boxes) const {
    const Bits fence = bit_room_.around(inside, boxes);
    return fence | bit_room_.around(fence, boxes);
  }

  bool is_dead(const Bits& inside, const Bits& boxes, const Bits& region) {
    const Bits group = fence_of(inside, boxes);
    if (!(group - bit_room_.goals).any()) return false;
    const Bits reach = bit_room_.flood(region, bit_room_.floor() - group);
    group.store(key_.data());
    key_.back() = static_cast<Word>(reach.first()) << 32 | inside.first();
    const auto [node, is_new] = table_.insert(key_);
    if (is_new) table_.link(node, kNoNode, play_out(group, reach, inside) ? kNotProved : kDead);
    return table_.cost(node) == kDead;
  }

  // Whether the group gets free, or the search gives up.
  bool play_out(const Bits& group, const Bits& reach, const Bits& inside) {
    constexpr NodeId kMostPositions = 150;
    const Bits pen = inside | group;
    seen_.clear(group.size());
    pending_.assign(1, seen_.insert(group, reach.first(), [&] { return reach; }));
    const auto visit = [&](const Bits& boxes, Square player) {
      const NodeId known = seen_.size();
      if (seen_.insert(boxes, player, [&] { return bit_room_.region(boxes, player); }) == known)
        pending_.push_back(known);
    };
    while (!pending_.empty()) {
      budget_.tick(group.size() * 50);
      const Bits boxes = seen_.boxes(pending_.back());
      const Bits region = seen_.region(pending_.back());
      pending_.pop_back();
      if (seen_.size() > kMostPositions || !(boxes - bit_room_.goals).any() || !(pen - boxes - region).any())
        return true;
      // Losing a box never hurts, so where one can leave no other push needs trying.
      Square leaver = kNoSquare;
      bit_room_.for_each_push(boxes, region, bit_room_.live - pen,
                              [&](Square from, Square to, const Bits& after) {
                                if (leaver == kNoSquare && !bit_room_.freezes(after, to)) leaver = from;
                              });
      if (leaver != kNoSquare) {
        visit(boxes - bit_room_.only(leaver), leaver);
        continue;
      }
      bit_room_.for_each_push(boxes, region, bit_room_.live & pen,
                              [&](Square from, Square to, const Bits& after) {
                                if (!bit_room_.freezes(after, to)) visit(after, from);
                              });
    }
    return false;
  }

  const BitRoom<Bits>& bit_room_;
  Budget& budget_;
  std::vector<Word> key_;
  search::StateTable table_;
  PositionSet<Bits> seen_;
  std::vector<NodeId> pending_;
};

}  // namespace levelsmith::sokoban
