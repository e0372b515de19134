#pragma once

#include <algorithm>
#include <vector>

#include "gen/sokoban/start_rules.h"
#include "verify/sokoban/room/matching.h"
#include "verify/sokoban/room/position_set.h"

namespace levelsmith::sokoban {

// Picks a start in a room with too many positions to list. It pulls boxes off the goals, and keeps at each
// depth the few positions with the highest matching bound. That bound is then near the true number of pushes,
// which is also what lets A* prove the optimum of so large a level.
template <class Bits>
class BeamStart {
 public:
  BeamStart(const Room& room, const BitPlan<Bits>& bit_plan, const StartRules<Bits>& rules, Random& random,
            Budget& budget)
      : bit_plan_(bit_plan),
        rules_(rules),
        random_(random),
        budget_(budget),
        boxes_(static_cast<int>(room.goals.size())),
        bound_(room, PlayMode::kForward, budget),
        seen_(budget) {
    seen_.clear(room.plan.words());
  }

  std::int64_t effort() const { return pulls_ * 3; }

  Candidate choose(const Target& target) {
    std::vector<Entry> layer;
    const Bits& goals = rules_.goals();
    bit_plan_.for_each_region(goals, [&](const Bits& region) {
      layer.push_back({seen_.insert(goals, region.first(), [&] { return region; }), 0, 0});
    });
    StartChoice choice(target);
    NodeId chosen = kNoNode;
    int fewest_misplaced = boxes_;
    std::int64_t best_rank = std::numeric_limits<std::int64_t>::min();
    for (int depth = 1, stalled = 0;
         !layer.empty() && stalled < kMostStalledDepths && depth <= target.pushes.high; ++depth) {
      layer = next_layer(layer);
      if (layer.empty()) break;
      stalled = layer[0].rank / kShuffle > best_rank ? 0 : stalled + 1;
      best_rank = std::max(best_rank, layer[0].rank / kShuffle);
      fewest_misplaced = std::min(fewest_misplaced, rules_.misplaced(seen_.boxes(layer[0].node)).count());
      const auto start = std::ranges::find_if(layer, [&](const Entry& entry) {
        return rules_.allows(seen_.boxes(entry.node), seen_.region(entry.node));
      });
      // Boxes get in each other's way more the farther they have to go.
      if (start != layer.end() && choice.offer(start->bound, surrogate_score(boxes_ + depth / 8, depth)))
        chosen = start->node;
    }
    if (chosen == kNoNode) return {{}, 0, kShortfallPerBox * (fewest_misplaced + 1)};
    Candidate found = choice.candidate(rules_.level(seen_.boxes(chosen), seen_.region(chosen), random_));
    found.proof_expansions = kProofMoves / boxes_;
    return found;
  }

 private:
  static constexpr std::int64_t kProofMoves = 60'000;
  static constexpr std::size_t kWidth = 24;
  static constexpr int kMostStalledDepths = 8;
  static constexpr std::int64_t kShuffle = 1024;
  static constexpr int kRankPerMisplacedBox = 3;

  struct Entry {
    NodeId node;
    Cost bound;
    std::int64_t rank;
  };

  std::vector<Entry> next_layer(const std::vector<Entry>& layer) {
    std::vector<Entry> next;
    std::vector<Square> squares;
    for (const Entry& parent : layer) {
      const Bits boxes = seen_.boxes(parent.node);
      const Bits region = seen_.region(parent.node);
      squares.clear();
      boxes.for_each([&](Square box) { squares.push_back(box); });
      bound_.set(squares, region.first());
      bit_plan_.for_each_pull(
          boxes, region, bit_plan_.floor(), [&](Square from, Square to, const Bits& after) {
            ++pulls_;
            budget_.tick(after.size() * 20);
            const Square player = 2 * to - from;
            const NodeId known = seen_.size();
            if (seen_.insert(after, player, [&] { return bit_plan_.region(after, player); }) != known) return;
            const Cost bound = bound_.after_move(from, to, player);
            // A player shut in by its own pull can go on only if it is lucky.
            const int cramped = seen_.region(known).count() < region.count() / 2;
            const std::int64_t merit =
                bound + kRankPerMisplacedBox * (2 * boxes_ - rules_.misplaced(after).count() - cramped);
            next.push_back({known, bound, merit * kShuffle + random_.below(kShuffle)});
          });
    }
    std::ranges::stable_sort(next, std::greater{}, &Entry::rank);
    if (next.size() > kWidth) next.resize(kWidth);
    return next;
  }

  const BitPlan<Bits>& bit_plan_;
  const StartRules<Bits>& rules_;
  Random& random_;
  Budget& budget_;
  int boxes_;
  MatchingBound bound_;
  PositionSet<Bits> seen_;
  std::int64_t pulls_ = 0;
};

}  // namespace levelsmith::sokoban
