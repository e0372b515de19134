#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "verify/engine.h"
#include "verify/grid/position_codec.h"
#include "verify/sokoban/optimal/frozen_walls.h"
#include "verify/sokoban/optimal/pi_corral.h"
#include "verify/sokoban/room/matching.h"

namespace levelsmith::sokoban {

// Sokoban as a search problem in which a step is one push, or in backward mode one pull. When pushes
// are counted, the player is reduced to the first square of its region. When moves are, it keeps its square,
// and a step also costs the walk before it.
template <class Bits, PlayMode Mode>
class PushProblem {
 public:
  PushProblem(const BitRoom<Bits>& bit_room, Metric metric, Budget& budget)
      : bit_room_(bit_room),
        room_(bit_room.room),
        budget_(budget),
        counts_moves_(metric != Metric::kPushes),
        bound_(room_, Mode, budget),
        corrals_(bit_room),
        codec_(room_.plan.squares(), room_.live, static_cast<int>(room_.boxes.size())),
        child_(codec_.words()) {}

  std::size_t state_words() const { return codec_.words(); }

  bool is_goal(search::State state) const {
    if (kForward) return boxes_of(state) == bit_room_.goals;
    return boxes_of(state) == bit_room_.start &&
           codec_.player(state.data()) == stored_player(bit_room_.start, room_.player);
  }

  template <class Visit>
  void starts(Visit&& visit) {
    const auto offer = [&](Square player) {
      const std::vector<Square>& boxes = kForward ? room_.boxes : room_.goals;
      codec_.pack(boxes, player, child_.data());
      visit(search::State(child_), 0, [&] { return bound_.set(boxes, player); });
    };
    if (!bit_room_.is_safe(bit_room_.start, room_.player)) return;
    if (kForward) return offer(stored_player(bit_room_.start, room_.player));
    if (!counts_moves_)
      return bit_room_.for_each_region(bit_room_.goals, [&](const Bits& region) { offer(region.first()); });
    // The last move is a push, unless the level starts solved.
    if (bit_room_.start == bit_room_.goals) return offer(room_.player);
    bit_room_.around(bit_room_.goals, bit_room_.walkable(bit_room_.goals)).for_each(offer);
  }

  template <class Visit>
  void expand(search::State state, Visit&& visit) {
    const Bits boxes = boxes_of(state);
    const Square player = codec_.player(state.data());
    bound_is_set_ = false;
    if (!counts_moves_) {
      const Bits region = bit_room_.region(boxes, player);
      return step_from(state, boxes, region, kForward ? corrals_.targets(boxes, region) : bit_room_.live, 1,
                       visit);
    }
    for (Rings<Bits> walk = bit_room_.walk_from(boxes, player); walk.any(); walk.widen()) {
      budget_.tick(boxes.size() * 8);
      if (!kForward && walk.ring().has(room_.player) && boxes == bit_room_.start) {
        codec_.pack(room_.boxes, room_.player, child_.data());
        visit(search::State(child_), walk.steps(), [] { return 0; });
      }
      step_from(state, boxes, walk.ring(), bit_room_.live, walk.steps() + 1, visit);
    }
  }

  // In the order of play, whichever way the path runs.
  std::vector<Push> pushes_along(search::Path path) const {
    if (!kForward) std::ranges::reverse(path);
    return bit_room_.pushes_along(path, [&](search::State state) { return boxes_of(state); });
  }

 private:
  static constexpr bool kForward = Mode == PlayMode::kForward;

  template <class Visit>
  void step_from(search::State state, const Bits& boxes, const Bits& stands, const Bits& targets, Cost cost,
                 Visit& visit) {
    const auto step = [&](Square from, Square to, const Bits& after) {
      budget_.tick(after.size() * 16);
      const Bits frozen =
          kForward ? bit_room_.freeze.frozen_with(after, to) : bit_room_.freeze.fixed_with(after, to);
      if ((frozen - (kForward ? bit_room_.goals : bit_room_.start)).any()) return;
      const Square player = kForward ? from : 2 * to - from;
      const Bits region = counts_moves_ ? stands : bit_room_.region_after(stands, after, to, player);
      std::ranges::copy(state, child_.begin());
      codec_.move_piece(child_.data(), from, to);
      codec_.set_player(child_.data(), counts_moves_ ? player : region.first());
      visit(search::State(child_), cost, [&] {
        if (kForward && frozen.any() &&
            frozen_boxes_cut_off(bit_room_, after, bit_room_.goals, frozen, player))
          return search::kHopeless;
        if (!std::exchange(bound_is_set_, true))
          bound_.set(codec_.list_pieces(state.data(), box_list_), codec_.player(state.data()));
        return bound_.after_move(from, to, player);
      });
    };
    if constexpr (kForward) {
      bit_room_.for_each_push(boxes, stands, targets, step);
    } else {
      bit_room_.for_each_pull(boxes, stands, targets, step);
    }
  }

  Bits boxes_of(search::State state) const { return codec_.pieces(state.data(), bit_room_); }

  Square stored_player(const Bits& boxes, Square player) const {
    return counts_moves_ ? player : bit_room_.region(boxes, player).first();
  }

  const BitRoom<Bits>& bit_room_;
  const Room& room_;
  Budget& budget_;
  bool counts_moves_;
  MatchingBound bound_;
  bool bound_is_set_ = false;
  PiCorrals<Bits> corrals_;
  PositionCodec codec_;
  std::vector<Word> child_;
  std::vector<Square> box_list_;
};

}  // namespace levelsmith::sokoban
