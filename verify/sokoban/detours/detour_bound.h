#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "verify/sokoban/deadlocks/neighbourhood.h"
#include "verify/sokoban/detours/conflicts.h"
#include "verify/sokoban/detours/direct_routes.h"
#include "verify/sokoban/optimal/pi_corral.h"
#include "verify/sokoban/room/position_set.h"

namespace levelsmith::sokoban {

// The fewest detours of an easier game, in which a box vanishes as soon as it has a direct route to an end.
// Taking a box off never adds a detour, so that bounds the real game. And it is close, since most detours are
// made to get the boxes out of each other's way at the start, while the many orders in which the freed boxes
// could go home never arise.
//
// The search is depth first, within an allowance of detours. Wherever it fails, it finds the few boxes that
// are to blame (as the pattern searches of Junghanns and Schaeffer do), and never tries a position with that
// group again.
template <class Bits>
class DetourBound {
 public:
  // Only what happens short of the `ends` is counted, and boxes on `exits` vanish at once. Those are ends
  // too.
  DetourBound(const DirectedRoom<Bits>& room, const Potential& potential, const Bits& ends, const Bits& exits,
              Budget& budget, search::Effort& effort)
      : room_(room),
        ends_(ends),
        exits_(exits),
        budget_(budget),
        effort_(effort),
        routes_(room, potential, room.pulls() ? exits : room->none()),
        corrals_(*room, ends, room->none()),
        conflicts_(*room, budget),
        positions_(room->plan(), budget),
        bounds_(budget) {}

  // The fewest detours from the origins, as far as they are proved.
  Cost least() const { return least_; }
  bool is_exact() const { return is_exact_; }

  // Searches about so many more positions. What it has learned makes each new beginning short.
  void raise(std::int64_t positions) {
    const std::int64_t stop = effort_.expanded + positions;
    while (!is_exact_) {
      std::optional<Cost> fewest = kEndlessDetours;
      room_.for_each_opening(room_.origins(), [&](const Bits& region) {
        if (fewest <= least_) return;
        const auto found =
            weigh(room_.origins(), region.first(), least_, region.first(), stop - effort_.expanded);
        fewest = std::min(fewest, found);
      });
      if (!fewest) return;
      is_exact_ = *fewest <= least_ || *fewest == kEndlessDetours;
      least_ = std::max(least_, *fewest);
    }
  }

  // The detours of a position: at most `allowance` if that is enough, or else a lower bound above it. Nothing
  // if `patience` positions do not tell. Moves near the `last` square are tried first.
  std::optional<Cost> weigh(const Bits& boxes, Square player, Cost allowance, Square last,
                            std::int64_t patience) {
    return search(boxes, player, allowance, last, {effort_.expanded + patience, true});
  }

  struct Choice {
    Move move;
    Cost detour;
    int rank;
  };
  // The moves with the fewest detours first, and of those the nearest to the `last` square.
  std::vector<Choice> choices(const Bits& boxes, const Bits& region, const Bits& targets, Square last) const {
    const Cell centre = room_->plan().cell(last);
    std::vector<Choice> found;
    room_.for_each_move(boxes, region, targets, [&](const Move& move) {
      const Cost detour = routes_.detour(move);
      if (detour == kFar || (room_.frozen_with(boxes.moved(move.from, move.to), move.to) - ends_).any())
        return;
      const Cell cell = room_->plan().cell(move.from);
      const int distance = std::abs(cell.row - centre.row) + std::abs(cell.column - centre.column);
      found.push_back({move, detour, (detour * 1024 + distance) * 1024 + static_cast<int>(found.size())});
    });
    std::ranges::sort(found, {}, &Choice::rank);
    return found;
  }

  DirectRoutes<Bits>& routes() { return routes_; }

 private:
  struct Bounds {
    Cost least = 0;
    Cost most = kFar;
  };
  struct Terms {
    std::int64_t stop;  // The count of positions at which to give up.
    bool learns;
  };

  NodeId enter(const Bits& boxes, Square player, const std::optional<Bits>& region) {
    return positions_.insert(boxes, player, [&] {
      bounds_.emplace_back();
      return region ? *region : room_->region(boxes, player);
    });
  }

  std::optional<Cost> recall(NodeId node, Cost allowance) const {
    const Bounds& bounds = bounds_[node];
    if (bounds.least > allowance) return bounds.least;
    return bounds.most <= allowance ? std::optional(bounds.most) : std::nullopt;
  }

  Cost remember(NodeId node, Cost allowance, Cost found) {
    (found > allowance ? bounds_[node].least : bounds_[node].most) = found;
    return found;
  }

  // Takes off each box that has a direct route to an end. A box on an end stays only if it touches shut-off
  // floor or a box that is on no end.
  void remove_free_boxes(Bits& boxes, Bits& region) {
    for (Bits gone = boxes & exits_; (boxes - ends_).any(); gone = room_->none()) {
      budget_.tick(150 * boxes.size());
      if (!gone.any()) gone = routes_.removable(boxes, region, ends_, room_->none());
      if (!gone.any())
        gone = (boxes & ends_) - room_->around((boxes - ends_) | (room_->floor() - boxes - region), boxes);
      if (!gone.any()) return;
      boxes -= gone;
      region = room_->flood(region, room_->floor() - boxes);
    }
  }

  std::optional<Cost> search(Bits boxes, Square player, Cost allowance, Square last, Terms terms) {
    budget_.tick(100);
    if (const Cost least = conflicts_.least_detours(boxes, player); least > allowance) return least;
    const NodeId whole = enter(boxes, player, std::nullopt);
    if (const std::optional<Cost> known = recall(whole, allowance)) return known;
    Bits region = positions_.region(whole);
    remove_free_boxes(boxes, region);
    if (!(boxes - ends_).any()) return remember(whole, allowance, 0);
    const NodeId reduced = enter(boxes, player, region);
    std::optional<Cost> found = recall(reduced, allowance);
    if (!found) found = expand(boxes, region, allowance, last, terms);
    if (found) remember(whole, allowance, remember(reduced, allowance, *found));
    return found;
  }

  std::optional<Cost> expand(const Bits& boxes, const Bits& region, Cost allowance, Square last,
                             Terms terms) {
    if (effort_.expanded >= terms.stop) return std::nullopt;
    const std::int64_t first = effort_.expanded++;
    budget_.tick(150 * boxes.size());
    Cost fewest = kEndlessDetours;
    const Bits targets = room_.pulls() ? room_->live : corrals_.targets(boxes, region);
    for (const auto& [move, detour, rank] : choices(boxes, region, targets, last)) {
      ++effort_.generated;
      const std::size_t conflicts = conflicts_.size();
      const std::optional<Cost> rest =
          search(boxes.moved(move.from, move.to), move.player, allowance - detour, move.to, terms);
      if (!rest) return std::nullopt;
      if (detour + *rest <= allowance) return detour + *rest;
      fewest = std::min(fewest, detour + *rest);
      // What was learned below may hold here too.
      const Cost least = conflicts == conflicts_.size() ? 0 : conflicts_.least_detours(boxes, region.first());
      if (least > allowance) return least;
    }
    if (terms.learns) learn(boxes, region, last, kLeastPatience + 2 * (effort_.expanded - first));
    return fewest;
  }

  // Finds a smallest group around `last` that needs more detours than its known conflicts explain.
  void learn(const Bits& boxes, const Bits& region, Square last, std::int64_t patience) {
    constexpr int kMostRaises = 3;
    const Square player = region.first();
    const auto exceeds = [&](const Bits& group, Cost allowance) {
      if (allowance == kEndlessDetours) return 0;
      const Cost found =
          search(group, player, allowance, last, {effort_.expanded + patience, false}).value_or(0);
      return found > allowance ? found : 0;
    };
    const auto unexplained = [&](const Bits& group) {
      return exceeds(group, conflicts_.least_detours(group, player));
    };
    const std::vector<Square> order = nearest_first(*room_, boxes, region, last);
    Bits group = room_->none();
    Cost detours = 0;
    std::size_t taken = 0;
    while (detours == 0) {
      if (taken == order.size()) return;
      group.add(order[taken++]);
      detours = unexplained(group);
    }
    for (--taken; taken > 0;) {
      const Bits fewer = group - room_->only(order[--taken]);
      if (const Cost found = unexplained(fewer)) std::tie(group, detours) = std::pair(fewer, found);
    }
    for (int i = 0; i < kMostRaises; ++i) {
      const Cost more = exceeds(group, detours);
      if (more == 0) break;
      detours = more;
    }
    conflicts_.add(group, room_->region(group, player), detours);
  }

  static constexpr std::int64_t kLeastPatience = 100;

  DirectedRoom<Bits> room_;
  Bits ends_;
  Bits exits_;
  Budget& budget_;
  search::Effort& effort_;
  DirectRoutes<Bits> routes_;
  PiCorrals<Bits> corrals_;
  Conflicts<Bits> conflicts_;
  PositionSet<Bits> positions_;
  MeteredVector<Bounds> bounds_;
  Cost least_ = 0;
  bool is_exact_ = false;
};

}  // namespace levelsmith::sokoban
