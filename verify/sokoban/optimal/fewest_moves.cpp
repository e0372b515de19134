// The push-optimal solutions form a graph in layers, one for each push, so the fewest moves follow layer by
// layer. A position belongs to that graph only if the pushes that are left can still win it. The matching
// bound rules out most others in a loose room. In a crowded one it is weak, but there a search from the goals
// knows exactly.
#include "verify/sokoban/optimal/fewest_moves.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "verify/sokoban/room/bit_room.h"
#include "verify/sokoban/room/matching.h"
#include "verify/sokoban/room/pull_search.h"

namespace levelsmith::sokoban {
namespace {

// In positions. A wider layer ends the proof, and from then on only the best few of each layer go on.
constexpr std::size_t kWidestLayer = 1000;
constexpr std::size_t kBeamWidth = 100;
constexpr NodeId kMostPulledToShorten = 400'000;

template <class Bits>
class LayeredWalk {
 public:
  // `pulled`, if given, knows the fewest pushes from every position. Otherwise the matching bound stands in.
  LayeredWalk(const BitRoom<Bits>& room, const PullSearch<Bits>* pulled, Budget& budget)
      : room_(room),
        pulled_(pulled),
        budget_(budget),
        positions_(room.plan(), budget),
        facts_(budget),
        arrivals_(budget) {
    if (pulled == nullptr) bound_.emplace(room.room, PlayMode::kForward, budget);
  }

  // The positions along `known` always stay in the beam, so that it cannot lose its way.
  Shortened run(int pushes, const std::vector<Push>& known) {
    Shortened found{{}, true};
    std::vector<NodeId> layer{reach(room_.start, room_.room.player, 0)};
    arrive(layer[0], {room_.room.player, 0});
    Bits along = room_.start;
    for (depth_ = 1; depth_ <= pushes; ++depth_) {
      next_.clear();
      for (const NodeId node : layer) expand(node, pushes - depth_);
      layer.swap(next_);
      if (known.empty()) continue;
      const Push push = known[depth_ - 1];
      along = along.moved(push.from, push.from + room_.plan().offset(push.direction));
      if (layer.size() <= (found.is_proved ? kWidestLayer : kBeamWidth)) continue;
      found.is_proved = false;
      narrow(layer, positions_.find(along, push.from));
    }
    int best = facts_[std::ranges::min(layer, {}, [&](NodeId node) { return fewest_at(node); })].best;
    for (; arrivals_[best].parent >= 0; best = arrivals_[best].parent)
      found.pushes.push_back({arrivals_[best].player, arrivals_[best].way});
    std::ranges::reverse(found.pushes);
    found.positions = positions_.size();
    return found;
  }

 private:
  // The player on one square of a position, after a push.
  struct Arrival {
    Square player;
    int moves;
    int parent = -1;
    Direction way = kLeft;
    int next = -1;  // At the same position.
  };
  struct Facts {
    int depth;  // At which it was first seen.
    int first = -1;
    int best = -1;
  };
  struct Exit {
    Square stand;
    Square from;
    Direction way;
    NodeId node;
  };

  int fewest_at(NodeId node) const { return arrivals_[facts_[node].best].moves; }

  NodeId reach(const Bits& boxes, Square player, int depth) {
    return positions_.insert(boxes, player, [&] {
      facts_.push_back({depth});
      return room_.region(boxes, player);
    });
  }

  void arrive(NodeId node, Arrival arrival) {
    Facts& facts = facts_[node];
    int at = facts.first;
    while (at >= 0 && arrivals_[at].player != arrival.player) at = arrivals_[at].next;
    if (at >= 0 && arrivals_[at].moves <= arrival.moves) return;
    if (at < 0) {
      at = static_cast<int>(arrivals_.size());
      arrivals_.emplace_back().next = std::exchange(facts.first, at);
    }
    arrival.next = arrivals_[at].next;
    arrivals_[at] = arrival;
    if (facts.best < 0 || arrival.moves < fewest_at(node)) facts.best = at;
  }

  void find_exits(NodeId node, int left) {
    const Bits boxes = positions_.boxes(node);
    const Bits region = positions_.region(node);
    bool is_bound_set = false;
    exits_.clear();
    room_.for_each_push(boxes, region, room_.live, [&](Square from, Square to, const Bits& after) {
      NodeId next = positions_.find(after, from);
      if (next == kNoNode) {
        if (pulled_ ? pulled_->pushes_from(after, from) != left : room_.freezes(after, to)) return;
        if (bound_ && !std::exchange(is_bound_set, true))
          bound_->set(list_squares(boxes, squares_), region.first());
        if (bound_ && bound_->after_move(from, to, from) > left) return;
        next_.push_back(next = reach(after, from, depth_));
      }
      if (facts_[next].depth == depth_)
        exits_.push_back({2 * from - to, from, room_.plan().direction(from, to), next});
    });
  }

  void expand(NodeId node, int left) {
    budget_.tick(room_.start.size() * 100);
    find_exits(node, left);
    const Bits region = positions_.region(node);
    Bits stands = room_.none();
    for (const Exit& exit : exits_) stands.add(exit.stand);
    for (int at = facts_[node].first; at >= 0; at = arrivals_[at].next) {
      const int moves = arrivals_[at].moves + 1;
      for (Rings<Bits> walk(room_, room_.only(arrivals_[at].player), region); (walk.left() & stands).any();
           walk.widen()) {
        if (!(walk.ring() & stands).any()) continue;
        for (const Exit& exit : exits_) {
          if (walk.ring().has(exit.stand)) arrive(exit.node, {exit.from, moves + walk.steps(), at, exit.way});
        }
      }
    }
  }

  void narrow(std::vector<NodeId>& layer, NodeId known) const {
    const auto rank = [&](NodeId node) { return std::tuple(node != known, fewest_at(node), node); };
    std::ranges::sort(layer, {}, rank);
    layer.resize(kBeamWidth);
  }

  const BitRoom<Bits>& room_;
  const PullSearch<Bits>* pulled_;
  Budget& budget_;
  std::optional<MatchingBound> bound_;
  PositionSet<Bits> positions_;
  MeteredVector<Facts> facts_;
  MeteredVector<Arrival> arrivals_;
  std::vector<NodeId> next_;
  std::vector<Exit> exits_;
  std::vector<Square> squares_;
  int depth_ = 0;
};

template <class Bits>
std::optional<Shortened> by_pulling(const BitRoom<Bits>& room, NodeId most, Budget& budget) {
  if (!is_crowded(room.room)) return std::nullopt;
  PullSearch<Bits> pulled(budget);
  const std::optional<int> pushes =
      pulled.run_to(room, room.goals, room.start, room.room.player, most / room.start.size());
  if (!pushes) return std::nullopt;
  Shortened found = LayeredWalk<Bits>(room, &pulled, budget).run(*pushes, {});
  found.positions += pulled.size();
  return found;
}

}  // namespace

bool is_crowded(const Room& room) {
  constexpr std::size_t kMostFloorPerBox = 8;
  constexpr std::size_t kMostFloor = 64;
  return room.plan.floor().size() <= std::min(kMostFloor, kMostFloorPerBox * room.boxes.size());
}

Shortened fewest_moves(const Room& room, const std::vector<Push>& optimal, Budget& budget) {
  return with_bitboard_for(room.plan, [&]<class Bits> {
    const BitRoom<Bits> bit_room(room);
    const Shortened found =
        LayeredWalk<Bits>(bit_room, nullptr, budget).run(static_cast<int>(optimal.size()), optimal);
    // Where the solution goes straight to the goals, the layers are wide for another reason.
    const bool is_roundabout = std::ssize(optimal) > 2 * room.least_pushes;
    return found.is_proved || !is_roundabout
               ? found
               : by_pulling(bit_room, kMostPulledToShorten, budget).value_or(found);
  });
}

std::optional<Shortened> solve_by_pulling(const Room& room, NodeId most, Budget& budget) {
  return with_bitboard_for(room.plan,
                           [&]<class Bits> { return by_pulling(BitRoom<Bits>(room), most, budget); });
}

}  // namespace levelsmith::sokoban
