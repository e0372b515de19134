#pragma once

#include <utility>
#include <vector>

#include "support/portable_math.h"
#include "support/random.h"
#include "verify/grading/fallible_player.h"
#include "verify/sokoban/room/bit_room.h"
#include "verify/sokoban/room/matching.h"
#include "verify/sokoban/room/position_set.h"

namespace levelsmith::sokoban {

// The fallible player's chance to win a level that is too large to list. Its chance to be in each position is
// carried forward push by push, and after each push a few positions are drawn to stand for all, with their
// weights raised to match (Fearnhead and Clifford). Those near the goal are drawn more often, and those of a
// known solution always, so the sample never dies out. Its random numbers are fixed, so the result depends on
// the room alone.
template <class Bits>
class SampledPlayer {
 public:
  SampledPlayer(const BitRoom<Bits>& room, MatchingBound& bound, Budget& budget)
      : room_(room),
        bound_(bound),
        budget_(budget),
        positions_(room.plan(), budget),
        facts_(budget),
        choices_(budget) {}

  // Minus the logarithm of that chance.
  double surprise(const std::vector<Push>& solution) {
    if (solution.empty()) return 0;
    Bits boxes = room_.start;
    facts_[reach(boxes, room_.room.player)].distance = bound_.set(room_.room.boxes, room_.room.player);
    for (const Push push : solution) {
      boxes = boxes.moved(push.from, push.from + room_.plan().offset(push.direction));
      facts_[reach(boxes, push.from)].is_known = true;
    }
    std::vector<Share> shares{{0, 1}};
    // Later wins add next to nothing.
    const std::size_t steps = std::min(solution.size() * 3 / 2 + 10, solution.size() + kMostExtraSteps);
    for (std::size_t step = 0; step < steps && !shares.empty(); ++step) {
      for (const Share share : shares) spread(share);
      shares = draw(std::max<std::size_t>(kLeastSample, std::min(kSample, kMostShares / steps)));
    }
    return -portable::log(std::max(won_, std::numeric_limits<double>::min()));
  }

  NodeId positions() const { return positions_.size(); }

 private:
  // Four times the sample raises the agreement with the exact figure only from 0.96 to 0.97.
  static constexpr std::size_t kSample = 40;
  // A long solution gets a smaller sample, so that the work stays bounded.
  static constexpr std::size_t kMostShares = 6000;
  static constexpr std::size_t kLeastSample = 2;
  static constexpr std::size_t kMostExtraSteps = 60;
  // How much less often a position is drawn for each push that it is farther from the goal, as a logarithm.
  static constexpr double kPull = 0.35;

  struct Facts {
    Cost distance = -1;
    std::size_t first_choice = 0;
    std::size_t end_choice = 0;
    double weights = 0;  // Of its choices; 0 until they are listed.
    double chance = 0;   // After the push that is being made.
    bool is_known = false;
  };
  struct Share {
    NodeId node;
    double chance;
  };

  NodeId reach(const Bits& boxes, Square player) {
    return positions_.insert(boxes, player, [&] {
      facts_.emplace_back();
      return room_.region(boxes, player);
    });
  }

  void list_choices(NodeId node) {
    const Bits boxes = positions_.boxes(node);
    const Bits region = positions_.region(node);
    bound_.set(list_squares(boxes, squares_), region.first());
    facts_[node].first_choice = choices_.size();
    room_.for_each_push(boxes, region, room_.live, [&](Square from, Square to, const Bits& after) {
      budget_.tick(after.size() * 20);
      if (room_.freezes(after, to)) return;
      const NodeId next = reach(after, from);
      if (facts_[next].distance < 0) facts_[next].distance = bound_.after_move(from, to, from);
      const double weight = FalliblePlayer::liking(facts_[next].distance < facts_[node].distance);
      facts_[node].weights += weight;
      if (facts_[next].distance != search::kHopeless) choices_.push_back({next, weight});
    });
    facts_[node].end_choice = choices_.size();
  }

  void spread(Share share) {
    if (facts_[share.node].weights == 0) list_choices(share.node);
    const Facts& here = facts_[share.node];
    for (std::size_t i = here.first_choice; i < here.end_choice; ++i) {
      const double chance = FalliblePlayer::kGoesOn * share.chance * choices_[i].chance / here.weights;
      Facts& next = facts_[choices_[i].node];
      if (next.distance > 0 && next.chance == 0 && chance > 0) reached_.push_back(choices_[i].node);
      (next.distance == 0 ? won_ : next.chance) += chance;
    }
  }

  // About `sample` of the positions that were reached.
  std::vector<Share> draw(std::size_t sample) {
    Cost nearest = search::kHopeless;
    for (const NodeId node : reached_) nearest = std::min(nearest, facts_[node].distance);
    std::vector<double> odds;
    for (const NodeId node : reached_)
      odds.push_back(facts_[node].chance * portable::exp(kPull * (nearest - facts_[node].distance)));
    // Those that are sure to be drawn leave more places for the rest.
    double scale = 0;
    for (int round = 0; round < 4; ++round) {
      std::size_t sure = 0;
      double rest = 0;
      for (const double one : odds) {
        sure += one * scale >= 1;
        rest += one * scale >= 1 ? 0 : one;
      }
      if (rest > 0 && sure < sample) scale = static_cast<double>(sample - sure) / rest;
    }
    std::vector<Share> drawn;
    double due = random_.fraction();
    for (std::size_t i = 0; i < odds.size(); ++i) {
      Facts& facts = facts_[reached_[i]];
      const double likelihood = odds.size() <= sample || facts.is_known ? 1 : std::min(1.0, odds[i] * scale);
      const double chance = std::exchange(facts.chance, 0);
      if (likelihood < 1 && (due += likelihood) < 1) continue;
      due -= likelihood < 1;
      drawn.push_back({reached_[i], chance / likelihood});
    }
    reached_.clear();
    return drawn;
  }

  const BitRoom<Bits>& room_;
  MatchingBound& bound_;
  Budget& budget_;
  Random random_{0};
  PositionSet<Bits> positions_;
  MeteredVector<Facts> facts_;
  MeteredVector<Share> choices_;  // Each with its weight.
  std::vector<NodeId> reached_;
  std::vector<Square> squares_;
  double won_ = 0;
};

}  // namespace levelsmith::sokoban
