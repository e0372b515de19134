#pragma once

#include <cassert>
#include <optional>
#include <unordered_map>
#include <vector>

#include "gen/sokoban/large/knots.h"
#include "gen/sokoban/large/unpacking.h"
#include "support/hash.h"

namespace levelsmith::sokoban {

// Every way in which a small group of boxes can stand in one zone of a large level, and still be taken to the
// goals. The search runs backwards. It fetches the boxes from their goals, each in one move, and pulls them
// about inside the zone, while all other boxes stay where they are.
template <class Bits>
class GroupSearch {
 public:
  explicit GroupSearch(Budget& budget) : budget_(budget), graph_(budget) {}

  const PositionSet<Bits>& positions() const { return graph_.positions(); }

  // Picks the group from the `waiting` boxes, and returns it; or none if so many cannot get to the `zone`,
  // which is free floor with no goal.
  Bits pick_group(MacroPulls<Bits>& pulls, const Bits& boxes, const Bits& region, const Bits& waiting,
                  const Bits& zone, int size) {
    const BitPlan<Bits>& bits = pulls.bits();
    zone_ = zone;
    rim_ = bits.around(bits.floor() - zone - (boxes - waiting), zone);
    entrances_.clear();
    order_ = unpack(
        bits, boxes, region, waiting, zone, size, [&](const Bits& left, const Bits& reach, Square box) {
          return pulls.search(left, reach, box, zone, [&](const auto& stop) { return zone.has(stop.box); });
        });
    return std::ssize(order_) == size ? bits.set_of(order_) : bits.none();
  }

  // For that group. Stops at about `most` positions.
  void explore(MacroPulls<Bits>& pulls, const Bits& boxes, const Bits& region, NodeId most) {
    const BitPlan<Bits>& bits = pulls.bits();
    graph_.clear(bits.plan().words());
    graph_.add_source(boxes, region);
    graph_.explore(bits, most, budget_, [&](const Bits& now, const Bits& reach, const auto& follow) {
      budget_.tick(now.size() * 15);
      const Bits group = now & zone_;
      for_each_pull_onto(bits, zone_, group, now, reach, follow);
      const int count = group.count();
      if (count == std::ssize(order_)) return;
      for (const Entrance entrance : entrances_for(pulls, now, reach, order_[count])) {
        const Bits after = now.moved(order_[count], entrance.box);
        if (!now.has(entrance.player) && !now.has(entrance.box) && bits.is_safe(after, entrance.player))
          follow(order_[count], entrance.box, after, entrance.player);
      }
    });
  }

  // The pushes that clear the zone from a position, and fill the group's goals. Among snakes a remembered way
  // into the zone can be wrong, and then there are none.
  std::optional<std::vector<Push>> pushes_from(MacroPulls<Bits>& pulls, NodeId start) const {
    std::vector<NodeId> before(start + 1, kNoNode);
    for (NodeId node = 0; before[start] == kNoNode; ++node) {
      for (const auto& edge : graph_.edges(node)) {
        if (edge.node <= start && before[edge.node] == kNoNode) before[edge.node] = node;
      }
    }
    const PositionSet<Bits>& positions = graph_.positions();
    std::vector<Push> pushes;
    for (NodeId node = start; node != 0; node = before[node]) {
      const Bits earlier = positions.boxes(before[node]);
      const Square to = (positions.boxes(node) - earlier).first();
      const auto& stops = pulls.list(earlier, positions.region(before[node]),
                                     (earlier - positions.boxes(node)).first(), zone_);
      const auto stop = std::ranges::find_if(
          stops, [&](const auto& one) { return one.box == to && one.region == positions.region(node); });
      assert(stop != stops.end() || pulls.bits().has_snakes());
      if (stop == stops.end()) return std::nullopt;
      pulls.push_back_from(static_cast<int>(stop - stops.begin()), pushes);
    }
    return pushes;
  }

 private:
  // The pull that brings a box into the zone, if no box is where the player ends.
  struct Entrance {
    Square box;
    Square player;
  };

  // On its way a box is affected by those in the zone only through which squares of the rim they leave
  // joined, and through the lines that they shield. Few positions differ in that, so the way is seldom
  // searched.
  const std::vector<Entrance>& entrances_for(MacroPulls<Bits>& pulls, const Bits& boxes, const Bits& region,
                                             Square box) {
    const BitPlan<Bits>& bits = pulls.bits();
    std::uint64_t key = combine(box, (region - zone_).first());
    const auto note = [&](const Bits& squares) {
      for (int i = 0; i < squares.size(); ++i) key = combine(key, squares.word(i));
    };
    note(region & rim_);
    if (bits.has_snakes()) note(boxes & bits.sight_lines());
    const Bits open = zone_ & bits.walkable(boxes);
    for (Bits rest = rim_ & open; rest.any();) {
      const Bits joined = bits.flood(bits.only(rest.first()), open) & rim_;
      budget_.tick(joined.size() * 6);
      note(joined);
      rest -= joined;
    }
    const auto [known, is_new] = entrances_.try_emplace(key);
    if (!is_new) return known->second;
    for (const auto& stop : pulls.list(boxes, region, box, zone_)) {
      for (const Direction way : kDirections) {
        const Square to = zone_.has(stop.box) ? kNoSquare : bits.plan().next(stop.box, way);
        if (to != kNoSquare && zone_.has(to) && stop.region.has(to) && bits.leads(way).has(to))
          known->second.push_back({to, to + bits.plan().offset(way)});
      }
    }
    return known->second;
  }

  Budget& budget_;
  PositionGraph<Bits> graph_;
  Bits zone_;
  Bits rim_;                   // The squares of the zone that have other floor beside them.
  std::vector<Square> order_;  // The goals from which the group comes.
  std::unordered_map<std::uint64_t, std::vector<Entrance>> entrances_;
};

}  // namespace levelsmith::sokoban
