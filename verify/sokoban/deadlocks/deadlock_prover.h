#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "verify/sokoban/deadlocks/neighbourhood.h"
#include "verify/sokoban/deadlocks/patterns.h"
#include "verify/sokoban/moves/directed_room.h"
#include "verify/sokoban/optimal/pi_corral.h"
#include "verify/sokoban/room/position_set.h"

namespace levelsmith::sokoban {

// Finds a few boxes that are deadlocked by themselves. Taking a box off the board never hurts the player, so
// a search may do that whenever it likes. This one takes off each box that seems to have a way to an end,
// which leaves it few positions to try. If the rest can never all reach ends, nor can they in the real game.
template <class Bits>
class DeadlockProver {
 public:
  // The `known` deadlocks spare it work.
  DeadlockProver(const DirectedRoom<Bits>& room, const Patterns<Bits>& known, Budget& budget)
      : room_(room),
        known_(known),
        budget_(budget),
        corrals_(*room, room.ends(), room->none()),
        positions_(room->plan(), budget),
        facts_(budget) {}

  // A deadlocked group among `boxes`, from which none can be spared. It looks around `centre` first, and each
  // of its searches gives up after `most` positions.
  std::optional<Bits> find(Bits boxes, const Bits& region, Square centre, int most) {
    constexpr std::size_t kFirstGroup = 5;
    Bits wider = region;
    remove_free_boxes(boxes, wider);
    if (!boxes.any()) return std::nullopt;
    const std::vector<Square> order =
        nearest_first(*room_, boxes, wider, boxes.has(centre) ? centre : (boxes - room_.ends()).first());
    Bits group = room_->none();
    std::size_t taken = 0;
    do {
      if (taken == order.size()) return std::nullopt;
      for (const std::size_t size = std::clamp(2 * taken, std::min(kFirstGroup, order.size()), order.size());
           taken < size; ++taken)
        group.add(order[taken]);
    } while (!is_dead(group, region, most));
    while (taken > 0) {
      const Bits fewer = group - room_->only(order[--taken]);
      if (is_dead(fewer, region, most)) group = fewer;
    }
    return group;
  }

  // `region` may be any part of the player's region.
  bool is_dead(const Bits& boxes, const Bits& region, int most) {
    // What it remembers only saves time, so its memory can stay small.
    constexpr NodeId kMostRemembered = 1 << 18;
    if (positions_.size() > kMostRemembered / static_cast<NodeId>(boxes.size())) {
      positions_.clear(room_->plan().words());
      facts_.clear();
    }
    const NodeId root = enter(boxes, region);
    if (root == kNoNode || facts_[root].gave_up_at >= most) return false;
    if (facts_[root].is_dead) return true;
    facts_[root].search = ++searches_;
    seen_.assign(1, root);
    open_.assign(1, {0, root});
    while (!open_.empty()) {
      std::ranges::pop_heap(open_);
      const NodeId node = open_.back().second;
      open_.pop_back();
      if (std::ssize(seen_) > most || gets_free(node, most)) {
        facts_[root].gave_up_at = most;
        return false;
      }
    }
    for (const NodeId node : seen_) facts_[node].is_dead = true;
    return true;
  }

 private:
  struct Facts {
    int search = 0;  // The last search that saw this position.
    int gave_up_at = 0;
    bool is_dead = false;
  };

  // The position without its free boxes, or kNoNode if all are free.
  NodeId enter(Bits boxes, const Bits& seeds) {
    Bits region = room_->flood(seeds, room_->floor() - boxes);
    remove_free_boxes(boxes, region);
    if (!boxes.any()) return kNoNode;
    return positions_.insert(boxes, region.first(), [&] {
      facts_.emplace_back();
      return region;
    });
  }

  bool gets_free(NodeId node, int most) {
    const Bits boxes = positions_.boxes(node);
    const Bits region = positions_.region(node);
    bool is_free = false;
    const Bits targets = room_.pulls() ? room_->live : corrals_.targets(boxes, region);
    room_.for_each_move(boxes, region, targets, [&](const Move& move) {
      const Bits after = boxes.moved(move.from, move.to);
      if (is_free || room_.freezes(after, move.to) || known_.any_with(after, move.player, move.to)) return;
      const NodeId next = enter(after, room_->only(move.player));
      is_free = next == kNoNode || facts_[next].gave_up_at >= most;
      if (is_free || facts_[next].is_dead || std::exchange(facts_[next].search, searches_) == searches_)
        return;
      seen_.push_back(next);
      open_.emplace_back(-positions_.boxes(next).count(), next);
      std::ranges::push_heap(open_);
    });
    return is_free;
  }

  // Takes off each box that seems to have a way to an end. A box on an end stays only if it is frozen, or
  // touches shut-off floor or a box that is on no end.
  void remove_free_boxes(Bits& boxes, Bits& region) {
    const Bits& ends = room_.ends();
    for (Bits homeward = ends; (boxes - ends).any();) {
      budget_.tick(60 + 40 * boxes.size());
      const Bits free = room_->floor() - boxes;
      homeward = room_.ways_to(homeward | ends, boxes, region);
      Bits gone = homeward & boxes;
      if (!gone.any()) gone = (boxes & ends) - room_->around((boxes - ends) | (free - region), boxes);
      if (gone.any() && !(gone & homeward).any()) gone -= room_.frozen_with(boxes, kNoSquare);
      if (!gone.any()) return;
      boxes -= gone;
      region = room_->flood(region, room_->floor() - boxes);
    }
    boxes = room_->none();
  }

  DirectedRoom<Bits> room_;
  const Patterns<Bits>& known_;
  Budget& budget_;
  PiCorrals<Bits> corrals_;
  PositionSet<Bits> positions_;
  MeteredVector<Facts> facts_;
  int searches_ = 0;
  std::vector<NodeId> seen_;
  std::vector<std::pair<int, NodeId>> open_;  // A heap: fewest boxes first, then newest.
};

}  // namespace levelsmith::sokoban
