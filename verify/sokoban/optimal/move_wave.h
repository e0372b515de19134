#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "verify/sokoban/deadlocks/deadlock_learner.h"
#include "verify/sokoban/moves/directed_room.h"
#include "verify/sokoban/room/position_set.h"
#include "verify/sokoban/room/symmetries.h"

namespace levelsmith::sokoban {

// A breadth-first search, step by step, from one end. It stores each placing of the boxes once, with the set
// of squares that the player has reached in it, so a step of all those players is one shift, and no push is
// made twice. Placings that are mirror images of each other are stored as one.
template <class Bits>
class MoveWave {
 public:
  struct Place {
    Bits boxes;
    Square player;
  };

  MoveWave(const BitRoom<Bits>& room, PlayMode mode, Budget& budget, search::Effort& effort)
      : learner_(room, mode, budget),
        room_(learner_.room()),
        budget_(budget),
        effort_(effort),
        images_(symmetries_of(room.room)),
        table_(room.none().size(), budget),
        placings_(budget),
        arrivals_(budget),
        active_(budget),
        pending_(budget) {}

  void exchange(Blackboard& blackboard) { learner_.exchange(blackboard); }
  // Every position within so many moves is known.
  int depth() const { return depth_; }
  std::size_t width() const { return active_.size(); }
  bool is_between_steps() const { return walked_ == 0; }
  // A position that both waves have reached.
  const std::optional<Place>& meeting() const { return meeting_; }

  void begin(MoveWave& other) {
    other_ = &other;
    const Bits& boxes = room_.origins();
    (room_.pulls() ? room_->walkable(boxes) : room_->only(room_->room.player)).for_each([&](Square player) {
      arrive(images_of(boxes), player, 0);
    });
  }

  // Works on the next step, for so many placings or moves.
  void advance(std::int64_t work) {
    for (; work > 0 && !is_pushing_ && walked_ < active_.size() && !meeting_; --work)
      walk(active_[walked_++]);
    if (!is_pushing_ && walked_ == active_.size()) {
      active_.resize(std::exchange(kept_, 0));
      is_pushing_ = true;
    }
    if (!is_pushing_) return;
    for (; work > 0 && pushed_ < pending_.size() && !meeting_; --work) push(pending_[pushed_++]);
    if (pushed_ < pending_.size() || meeting_) return;
    pending_.clear();
    walked_ = pushed_ = 0;
    is_pushing_ = false;
    ++depth_;
  }

  // The fewest moves between this wave's origin and a position, as far as it has seen.
  int moves_to(const Place& place) const {
    const Images images = images_of(place.boxes);
    const std::size_t least = least_of(images);
    const NodeId node = table_.find(key_of(images[least]));
    if (node == kNoNode) return kFar;
    int fewest = kFar;
    for (Rings<Bits> walk = room_->walk_from(images[least], images_[least][place.player]); walk.any();
         walk.widen()) {
      for (NodeId at = placings_[node].arrivals; at != kNoNode; at = arrivals_[at].next) {
        if (walk.ring().has(arrivals_[at].player))
          fewest = std::min(fewest, arrivals_[at].moves + walk.steps());
      }
    }
    return fewest;
  }

  const std::vector<std::vector<Square>>& symmetries() const { return images_; }

 private:
  using Images = std::array<Bits, 8>;

  struct Placing {
    Bits seen;
    Bits newest;
    NodeId twin;  // The same placing in the other wave.
    NodeId arrivals = kNoNode;
  };
  struct Arrival {
    Square player;
    int moves;
    NodeId next;
  };
  struct Pending {
    NodeId node;
    std::uint16_t from;
    std::uint16_t way;
  };

  static search::State key_of(const Bits& boxes) {
    return {boxes.words(), static_cast<std::size_t>(boxes.size())};
  }
  Bits boxes_of(NodeId node) const { return Bits::load(table_.state(node).data(), room_->plan().words()); }

  Images images_of(const Bits& boxes) const {
    Images images;
    images[0] = boxes;
    for (std::size_t i = 1; i < images_.size(); ++i)
      boxes.for_each([&](Square box) { images[i].add(images_[i][box]); });
    return images;
  }

  std::size_t least_of(const Images& images) const {
    std::size_t least = 0;
    for (std::size_t i = 1; i < images_.size(); ++i) {
      if (std::ranges::lexicographical_compare(key_of(images[i]), key_of(images[least]))) least = i;
    }
    return least;
  }

  void walk(NodeId node) {
    budget_.tick(15);
    Placing& placing = placings_[node];
    const Bits boxes = boxes_of(node);
    room_.for_each_move(boxes, placing.newest, room_->live, [&](const Move& move) {
      pending_.push_back({node, static_cast<std::uint16_t>(move.from), static_cast<std::uint16_t>(move.way)});
    });
    placing.newest = room_->around(placing.newest, room_->walkable(boxes) - placing.seen);
    placing.seen |= placing.newest;
    if (!placing.newest.any()) return;
    active_[kept_++] = node;
    look_for_meeting(node);
  }

  void push(Pending pending) {
    constexpr int kCredit = 8;  // The effort that each move adds to the search for deadlocks.
    budget_.tick(40 + 4 * std::ssize(images_));
    ++effort_.generated;
    const Move move = room_.move(pending.from, static_cast<Direction>(pending.way));
    const Bits boxes = boxes_of(pending.node).moved(move.from, move.to);
    if (learner_.loses(boxes, move) || learner_.spot_check(boxes, move.player, move.to, kCredit)) return;
    arrive(images_of(boxes), move.player, depth_ + 1);
  }

  void arrive(const Images& images, Square player, int moves) {
    const Bits& boxes = images[least_of(images)];
    const auto [node, is_new] = table_.insert(key_of(boxes));
    if (is_new) {
      ++effort_.expanded;
      const NodeId twin = other_->table_.find(key_of(boxes));
      placings_.push_back({room_->none(), room_->none(), twin});
      if (twin != kNoNode) other_->placings_[twin].twin = node;
    }
    Placing& placing = placings_[node];
    for (std::size_t i = 0; i < images_.size(); ++i) {
      const Square square = images_[i][player];
      if (!(images[i] == boxes) || placing.seen.has(square)) continue;
      if (!placing.newest.any()) active_.push_back(node);
      placing.seen.add(square);
      placing.newest.add(square);
      arrivals_.push_back(
          {square, moves, std::exchange(placing.arrivals, static_cast<NodeId>(arrivals_.size()))});
    }
    look_for_meeting(node);
  }

  void look_for_meeting(NodeId node) {
    const Placing& placing = placings_[node];
    if (placing.twin == kNoNode) return;
    const Bits shared = placing.seen & other_->placings_[placing.twin].seen;
    if (shared.any() && !meeting_) meeting_ = {boxes_of(node), shared.first()};
  }

  DeadlockLearner<Bits> learner_;
  const DirectedRoom<Bits>& room_;
  Budget& budget_;
  search::Effort& effort_;
  std::vector<std::vector<Square>> images_;
  MoveWave* other_ = nullptr;
  search::StateTable table_;
  MeteredVector<Placing> placings_;
  MeteredVector<Arrival> arrivals_;
  MeteredVector<NodeId> active_;  // The placings in which the last step reached a new square.
  MeteredVector<Pending> pending_;
  std::size_t walked_ = 0;
  std::size_t kept_ = 0;
  std::size_t pushed_ = 0;
  bool is_pushing_ = false;
  int depth_ = 0;
  std::optional<Place> meeting_;
};

}  // namespace levelsmith::sokoban
