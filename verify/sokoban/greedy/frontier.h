#pragma once

#include <optional>

#include "search/bucket_queue.h"
#include "support/random.h"
#include "verify/sokoban/deadlocks/deadlock_learner.h"
#include "verify/sokoban/greedy/euler_number.h"
#include "verify/sokoban/greedy/guide.h"
#include "verify/sokoban/greedy/packing_layers.h"
#include "verify/sokoban/greedy/pair_novelty.h"
#include "verify/sokoban/greedy/quick_matching.h"
#include "verify/sokoban/greedy/two_way_greedy.h"
#include "verify/sokoban/optimal/frozen_walls.h"

namespace levelsmith::sokoban {

// One end of a greedy search: the moves that wait, best first. A move is ranked from its parent alone, so the
// many that are never made cost no flood fill and no look-up.
template <class Bits>
class Frontier {
 public:
  struct Offer {
    NodeId parent;
    std::uint16_t from;
    std::uint16_t stage;
    std::int16_t euler;  // The Euler number afterwards, less the origin's.
    std::uint8_t way;
  };
  struct Step {
    NodeId parent;
    Bits boxes;
    Move move;
    int euler;
  };

  Frontier(const BitRoom<Bits>& room, PlayMode mode, GreedyWeights weights, std::uint64_t seed,
           Budget& budget)
      : learner_(room, mode, budget),
        weights_(weights),
        budget_(budget),
        random_(seed),
        corrals_(room),
        matching_(room.room, mode, budget),
        euler_(room.plan()),
        queues_(std::in_place, room, budget) {
    if (weights.in_order)
      layers_.emplace(
          DirectedRoom<Bits>(room, mode == PlayMode::kForward ? PlayMode::kBackward : PlayMode::kForward));
  }

  const DirectedRoom<Bits>& room() const { return learner_.room(); }
  void exchange(Blackboard& blackboard) { learner_.exchange(blackboard); }
  // The position that has come nearest, or kNoNode.
  NodeId best() const { return queues_->best; }

  void clear() { queues_.emplace(*room(), budget_); }
  void follow(const std::vector<std::vector<Square>>& line) {
    guide_.emplace(line, room()->plan().squares(), budget_);
  }

  // The best move that waits, or nothing if every move has been tried.
  std::optional<Step> next(const PositionSet<Bits>& positions) {
    constexpr unsigned kStaleTurn = 4;  // One move in so many is not novel, so that none starves.
    Queues& queues = *queues_;
    while (!queues.novel.empty() || !queues.stale.empty()) {
      budget_.tick(40);
      const bool is_novel = queues.stale.empty() || (!queues.novel.empty() && ++turns_ % kStaleTurn != 0);
      const auto [rank, offer] = (is_novel ? queues.novel : queues.stale).pop();
      const Move move = room().move(offer.from, static_cast<Direction>(offer.way));
      const Bits boxes = positions.boxes(offer.parent).moved(move.from, move.to);
      if (is_novel && !queues.novelty.is_novel(offer.stage, boxes, move.to)) {
        queues.stale.push(rank, offer);
        continue;
      }
      if (is_novel) queues.novelty.note(offer.stage, boxes, move.to);
      if (!is_cut_off(boxes, move)) return Step{offer.parent, boxes, move, offer.euler};
    }
    return std::nullopt;
  }

  // Queues the moves of a position, unless it is lost. Returns how many it queued.
  int expand(NodeId node, const Bits& boxes, const Bits& region, Square moved, int euler) {
    constexpr int kCredit = 60;  // The effort that each position adds to the search for deadlocks.
    constexpr int kNoise = 4;    // Breaks ties differently for each seed.
    constexpr int kMostEulerDropPerBox = 6;  // Added for each box, it keeps the ranks above 0.
    constexpr int kPushesPerStage = 4;       // Novelty starts afresh after so much progress.
    const Square player = region.first();
    list_squares(boxes, squares_);
    budget_.tick(100 + 50 * boxes.size() + 3 * std::ssize(squares_));
    const std::optional<int> distance = matching_.set(squares_, player);
    if (!distance) return 0;
    const Bits targets = room().pulls() ? room()->live : corrals_.targets(boxes, region);
    if (!targets.any() || (moved != kNoSquare && learner_.spot_check(boxes, player, moved, kCredit)))
      return 0;

    Queues& queues = *queues_;
    if (const int promise = *distance + weights_.euler * euler; promise < queues.best_promise) {
      queues.best_promise = promise;
      queues.best = node;
    }
    if (guide_) guide_->set(squares_);
    const Bits home = layers_ ? layers_->due(boxes) : room().ends();
    const int off_end = (boxes - home).count();
    const Bits free = room()->floor() - boxes;
    int offered = 0;
    room().for_each_move(boxes, region, targets, [&](const Move& move) {
      budget_.tick(25 + 4 * boxes.size());
      const Bits after = boxes.moved(move.from, move.to);
      if (room().freezes(after, move.to) || learner_.deadlocks().any_with(after, move.player, move.to))
        return;
      const int nearer = std::max(0, *distance + matching_.change(move.from, move.to, move.player));
      const int off = off_end + home.has(move.from) - home.has(move.to);
      Bits others = free;
      others.flip(move.to);
      const int euler_after = euler + euler_.change(others, move.from, move.to);
      const int rank =
          2 * nearer + weights_.off_end * off +
          weights_.euler * (euler_after + kMostEulerDropPerBox * static_cast<int>(squares_.size())) +
          (guide_ ? weights_.stray * guide_->strays_after(move.from, move.to) : 0) + random_.below(kNoise);
      const auto stage = static_cast<std::uint16_t>(
          (weights_.stages_by_count ? off : nearer / kPushesPerStage) * 16 + (euler_after & 15));
      (queues.novelty.is_novel(stage, after, move.to) ? queues.novel : queues.stale)
          .push(rank, {node, static_cast<std::uint16_t>(move.from), stage,
                       static_cast<std::int16_t>(euler_after), static_cast<std::uint8_t>(move.way)});
      ++offered;
    });
    return offered;
  }

 private:
  struct Queues {
    Queues(const BitRoom<Bits>& room, const Budget& budget)
        : novel(budget), stale(budget), novelty(room, budget) {}

    search::BucketQueue<Offer> novel;
    search::BucketQueue<Offer> stale;
    PairNovelty<Bits> novelty;
    NodeId best = kNoNode;
    int best_promise = kFar;
  };

  bool is_cut_off(const Bits& boxes, const Move& move) const {
    const Bits frozen = room().frozen_with(boxes, move.to);
    return frozen.any() && frozen_boxes_cut_off(room(), boxes, frozen, move.player);
  }

  DeadlockLearner<Bits> learner_;
  GreedyWeights weights_;
  Budget& budget_;
  Random random_;
  PiCorrals<Bits> corrals_;
  QuickMatching matching_;
  EulerNumber euler_;
  std::optional<PackingLayers<Bits>> layers_;
  std::optional<Guide> guide_;
  std::optional<Queues> queues_;
  std::vector<Square> squares_;
  unsigned turns_ = 0;
};

}  // namespace levelsmith::sokoban
