#pragma once

#include <algorithm>
#include <optional>
#include <span>

#include "search/state_table.h"
#include "verify/grid/position_codec.h"
#include "verify/sokoban/detours/potential.h"
#include "verify/sokoban/optimize/closeness.h"
#include "verify/sokoban/optimize/optimizer.h"

namespace levelsmith::sokoban {

// One search for a better way through a stretch of a solution. It goes push by push, and of each layer keeps
// the positions that are closest to the solution and have wasted least. That is the vicinity search of YASO
// and JSoko, with a radius that fits itself to a width. The solution's own positions always stay, so the
// result is never worse.
template <class Bits>
class VicinityPass {
 public:
  // For the pushes from `first` up to `last`.
  VicinityPass(const BitRoom<Bits>& room, const Potential& potential, Saving saving, std::vector<Push> pushes,
               std::size_t first, std::size_t last, std::size_t width, Random& random, Budget& budget)
      : room_(room),
        potential_(potential),
        saving_(saving),
        pushes_(std::move(pushes)),
        first_(first),
        last_(last),
        width_(width),
        random_(random),
        budget_(budget),
        charge_(choose_charge()),
        closeness_(room.plan().squares(), static_cast<int>(last - first) + 1, budget),
        codec_(room.plan().squares(), room.room.live, static_cast<int>(room.room.boxes.size())),
        state_(codec_.words()),
        table_(codec_.words(), budget),
        arrivals_(budget),
        layer_(budget),
        next_(budget),
        candidates_(budget) {
    follow_solution();
  }

  // Makes one more layer. Returns whether that was the last.
  bool advance() {
    candidates_.clear();
    for (std::size_t i = 0; i < layer_.size(); ++i) offer_pushes(i);
    ++depth_;
    next_.clear();
    const auto rank = [](const Candidate& one) {
      return std::tuple(one.rank, one.parent, one.from, one.way);
    };
    auto sorted = candidates_.begin();
    for (auto candidate = sorted; candidate != candidates_.end(); ++candidate) {
      if (next_.size() >= width_) {
        was_narrowed_ = true;
        break;
      }
      if (candidate == sorted) {
        sorted += std::min(candidates_.end() - sorted, static_cast<std::ptrdiff_t>(2 * width_));
        std::ranges::nth_element(candidate, sorted - 1, candidates_.end(), {}, rank);
        std::ranges::sort(candidate, sorted, {}, rank);
      }
      admit(*candidate);
    }
    layer_.swap(next_);
    return layer_.empty() || (end_ != kNoNode && saving_ != Saving::kMovesThenPushes);
  }

  // Whether a layer was cut to the width. If none was, a wider pass would find nothing more.
  bool was_narrowed() const { return was_narrowed_; }

  // The whole solution.
  std::vector<Push> result() const {
    if (end_ == kNoNode) return pushes_;
    std::vector<Push> pushes(pushes_.rbegin(), pushes_.rend() - static_cast<std::ptrdiff_t>(last_));
    for (NodeId node = end_; node != 0; node = table_.parent(node)) pushes.push_back(arrivals_[node].push);
    pushes.insert(pushes.end(), pushes_.rend() - static_cast<std::ptrdiff_t>(first_), pushes_.rend());
    std::ranges::reverse(pushes);
    return pushes;
  }

 private:
  using NodeId = search::NodeId;
  static constexpr NodeId kNoNode = search::kNoNode;

  struct Waste {
    int detours = 0;
    int walks = 0;
  };
  struct Kept {
    NodeId node;
    int moment;
    Waste waste;
  };
  struct Candidate {
    int rank;
    std::uint32_t parent;  // In the layer.
    std::uint16_t from;
    std::uint16_t way;
    int walk;
  };
  struct Arrival {
    Push push;
    std::int64_t cost;
  };

  bool counts_walks() const { return saving_ != Saving::kPushes; }

  Closeness::Charge choose_charge() {
    const auto pick = [&](int low, int high) {
      return static_cast<std::int16_t>(random_.between(low, high));
    };
    return counts_walks() ? Closeness::Charge{pick(1, 2), pick(1, 6)}
                          : Closeness::Charge{pick(2, 5), pick(1, 1)};
  }

  int weigh(Waste waste) const {
    constexpr int kMovesPerDetour = 2;     // A detour is two pushes, and each is a move.
    constexpr int kDetourBeforeMoves = 8;  // Where pushes come first, a detour outweighs a short walk.
    if (saving_ == Saving::kPushes) return waste.walks + waste.detours;
    return waste.walks +
           waste.detours * (saving_ == Saving::kPushesThenMoves ? kDetourBeforeMoves : kMovesPerDetour);
  }
  bool is_too_much(Waste waste) const {
    return saving_ == Saving::kMovesThenPushes ? weigh(waste) > weigh(most_) : waste.detours > most_.detours;
  }
  std::int64_t cost_of(int walks) const {
    return saving_ == Saving::kMovesThenPushes ? std::int64_t{depth_ + walks} << 32 | depth_
                                               : std::int64_t{depth_} << 32 | walks;
  }

  void follow_solution() {
    std::vector<Square> boxes = room_.room.boxes;
    std::vector<int> weights(boxes.size());
    for (int& weight : weights) weight = random_.between(8, 16);
    Square player = room_.room.player;
    target_ = room_.start;
    for (std::size_t i = 0;; ++i) {
      budget_.tick(i < first_ ? std::ssize(boxes) : 10 * std::ssize(boxes) + 60 * target_.size());
      if (i == first_) {
        codec_.pack(squares_of(target_), counts_walks() ? player : room_.region(target_, player).first(),
                    state_.data());
        layer_.push_back({table_.insert(state_).first, 0, {}});
        arrivals_.push_back({});
      }
      if (i >= first_)
        closeness_.set_moment(room_, static_cast<int>(i - first_), boxes, weights, weigh(most_));
      if (i == last_) break;
      const Push push = pushes_[i];
      const Square to = push.from + room_.plan().offset(push.direction);
      if (i >= first_) most_.detours += potential_.detour(push.from, push.direction);
      if (i >= first_ && counts_walks()) most_.walks += room_.steps(target_, player, stand_for(push)).value();
      *std::ranges::find(boxes, push.from) = to;
      target_ = target_.moved(push.from, to);
      player = push.from;
    }
  }

  Square stand_for(Push push) const { return push.from - room_.plan().offset(push.direction); }

  Bits boxes_of(NodeId node) const { return codec_.pieces(table_.state(node).data(), room_); }

  void offer_pushes(std::size_t index) {
    Kept& kept = layer_[index];
    const Bits boxes = boxes_of(kept.node);
    const Square player = codec_.player(table_.state(kept.node).data());
    budget_.tick(60 * boxes.size() + 6 * std::ssize(room_.room.boxes));
    const Closeness::View view = closeness_.view(boxes, kept.moment);
    kept.moment = view.nearest_moment();
    const auto offer_from = [&](const Bits& stands, int walk) {
      for (const Direction way : kDirections) {
        room_.pushable(boxes, stands, room_.live, way).for_each([&](Square from) {
          const Cost detour = potential_.detour(from, way);
          const Waste waste{kept.waste.detours + detour, kept.waste.walks + walk};
          if (detour == kFar || is_too_much(waste)) return;
          budget_.tick(25);
          const int rank =
              closeness_.rank(view, from, from + room_.plan().offset(way), weigh(waste), charge_);
          candidates_.push_back({rank * 16 + random_.below(32), static_cast<std::uint32_t>(index),
                                 static_cast<std::uint16_t>(from), static_cast<std::uint16_t>(way), walk});
        });
      }
    };
    if (!counts_walks()) return offer_from(room_.region(boxes, player), 0);
    const Bits beside_boxes = room_.around(boxes, room_.floor());
    for (Rings<Bits> walk = room_.walk_from(boxes, player); walk.any(); walk.widen()) {
      budget_.tick(4 * boxes.size());
      if ((walk.ring() & beside_boxes).any()) offer_from(walk.ring(), walk.steps());
    }
  }

  void admit(const Candidate& candidate) {
    const Kept& parent = layer_[candidate.parent];
    const Push push{candidate.from, static_cast<Direction>(candidate.way)};
    const Square to = push.from + room_.plan().offset(push.direction);
    const Bits boxes = boxes_of(parent.node).moved(push.from, to);
    budget_.tick(60 + 20 * boxes.size());
    if (room_.freezes(boxes, to) || !room_.is_safe(boxes, push.from)) return;
    std::ranges::copy(table_.state(parent.node), state_.begin());
    codec_.move_piece(state_.data(), push.from, to);
    codec_.set_player(state_.data(), counts_walks() ? push.from : room_.region(boxes, push.from).first());
    const Waste waste{parent.waste.detours + potential_.detour(push.from, push.direction),
                      parent.waste.walks + candidate.walk};
    const auto [node, is_new] = table_.insert(state_);
    if (is_new) arrivals_.push_back({push, INT64_MAX});
    if (cost_of(waste.walks) >= arrivals_[node].cost) return;
    arrivals_[node] = {push, cost_of(waste.walks)};
    table_.link(node, parent.node, 0);
    next_.push_back({node, parent.moment, waste});
    if (boxes == target_) consider_end(node, push.from, waste.walks);
  }

  // The rest of the solution has to go on from here.
  void consider_end(NodeId node, Square player, int walks) {
    const std::optional<int> walk =
        last_ == pushes_.size() ? 0 : room_.steps(target_, player, stand_for(pushes_[last_]));
    if (!walk || cost_of(walks + *walk) >= end_cost_) return;
    end_cost_ = cost_of(walks + *walk);
    end_ = node;
  }

  const BitRoom<Bits>& room_;
  const Potential& potential_;
  Saving saving_;
  std::vector<Push> pushes_;
  std::size_t first_;
  std::size_t last_;
  std::size_t width_;
  Random& random_;
  Budget& budget_;
  Closeness::Charge charge_;
  Closeness closeness_;
  PositionCodec codec_;
  std::vector<Word> state_;
  Bits target_;
  Waste most_;  // The solution's own waste.

  search::StateTable table_;
  MeteredVector<Arrival> arrivals_;
  MeteredVector<Kept> layer_;
  MeteredVector<Kept> next_;
  MeteredVector<Candidate> candidates_;
  int depth_ = 0;
  bool was_narrowed_ = false;
  NodeId end_ = kNoNode;
  std::int64_t end_cost_ = INT64_MAX;
};

}  // namespace levelsmith::sokoban
