#pragma once

#include <unordered_map>
#include <utility>
#include <vector>

#include "gen/sokoban/snake_check.h"
#include "gen/sokoban/snake_role.h"
#include "gen/sokoban/start_rules.h"
#include "support/portable_math.h"
#include "verify/sokoban/room/move_search.h"
#include "verify/sokoban/room/position_graph.h"

namespace levelsmith::sokoban {

// Picks a start from all the positions of a room that can be won, found by pulling boxes off the goals.
template <class Bits>
class ExactStart {
 public:
  explicit ExactStart(Budget& budget) : budget_(budget), graph_(budget), snake_check_(budget) {}

  // Returns false if the room has more than `most` such positions.
  bool explore(const BitPlan<Bits>& bit_plan, const Bits& goals, NodeId most) {
    const bool complete = graph_.pull_from(bit_plan, goals, most, budget_);
    effort_ += graph_.size();
    return complete;
  }

  // The positions searched since the last call.
  std::int64_t take_effort() { return std::exchange(effort_, 0); }

  // Each of `snakes` has to play the `role`.
  Candidate choose(const BitPlan<Bits>& bit_plan, const StartRules<Bits>& rules, const Target& target,
                   const std::vector<Bits>& snakes, SnakeRole role, Random& random) {
    const PositionSet<Bits>& positions = graph_.positions();
    starts_.clear();
    for (NodeId node = 0; node < graph_.size(); ++node) {
      if (rules.allows(positions.boxes(node), positions.region(node))) starts_.push_back(node);
    }
    if (starts_.empty()) return {{}, 0, distance_from_any_start(rules)};
    counted_ = false;
    stands_.clear();
    checked_.clear();
    if (target.moves != Range{}) {
      const int most_moves = keep_within_moves(bit_plan, rules, target.moves);
      if (starts_.empty()) return {{}, 0, std::max(1.0, (target.moves.low - most_moves) / kMovesPerPush)};
    }
    if (role == SnakeRole::kScenery || snakes.empty()) return nearest_start(rules, target, random);
    Candidate found = nearest_start(rules, target, random);
    // The check costs a search for each snake, so only a room that is good otherwise takes it.
    if (found.shortfall > tuning::sokoban::kNearEnoughToCheckSnakes) {
      found.shortfall += tuning::sokoban::kShortfallPerSnakeFault * static_cast<double>(snakes.size() + 1);
      return found;
    }
    for (const NodeId node : starts_)
      checked_.push_back({graph_.positions().boxes(node), rules.stands_in(graph_.positions().region(node)),
                          graph_.pushes(node)});
    effort_ += snake_check_.count_faults(bit_plan, rules.goals(), snakes, role, graph_.size(), checked_);
    return nearest_start(rules, target, random);
  }

 private:
  Candidate nearest_start(const StartRules<Bits>& rules, const Target& target, Random& random) {
    const int most_pushes = graph_.pushes(starts_.back());
    using namespace tuning::sokoban;
    const double looseness =
        portable::log(graph_.size()) - kLogOfPositionsPerBox * rules.goals().count() - kLogOfPositions;
    if (most_pushes < target.pushes.low && !target.required) {
      return {{},
              0,
              target.pushes.low - most_pushes +
                  std::max(0.0, kPushesPerLooseness * (looseness - kFreeLooseness))};
    }
    if (!std::exchange(counted_, true)) graph_.count_box_changes(budget_);
    StartChoice choice(target);
    NodeId chosen = kNoNode;
    // Starts come by rising pushes, and those that also agree in box changes are equals.
    std::vector<std::pair<int, int>> offered_at(most_pushes + 1, {-1, 0});
    for (std::size_t i = 0; i < starts_.size(); ++i) {
      const NodeId node = starts_[i];
      const int pushes = graph_.pushes(node);
      const int faults = checked_.empty() ? 0 : checked_[i].faults;
      auto& last = offered_at[graph_.box_changes(node)];
      if (!target.takes_any_start && last.first == pushes && last.second <= faults) continue;
      last = {pushes, faults};
      const double surrogate = target.takes_any_start ? random.fraction()
                                                      : surrogate_score(graph_.box_changes(node), pushes) -
                                                            kScorePerLooseness * looseness;
      if (choice.offer(pushes, surrogate, tuning::sokoban::kShortfallPerSnakeFault * faults)) chosen = node;
    }
    if (chosen == kNoNode)
      return {{}, 0, static_cast<double>(graph_.pushes(starts_.front()) - target.pushes.high)};
    const Bits stands = stands_.empty() ? graph_.positions().region(chosen) : stands_.at(chosen);
    Candidate found = choice.candidate(rules.level(graph_.positions().boxes(chosen), stands, random));
    found.known_solvable = true;
    return found;
  }

  // Drops the starts whose fewest moves are out of range. Returns the most moves of any start, up to the
  // range's end.
  int keep_within_moves(const BitPlan<Bits>& bit_plan, const StartRules<Bits>& rules, Range range) {
    int most = 0;
    effort_ += for_each_by_moves(graph_, bit_plan, range.high, budget_,
                                 [&](NodeId node, const Bits& squares, int moves) {
                                   if (!rules.allows(graph_.positions().boxes(node), squares)) return;
                                   most = moves;
                                   if (moves >= range.low)
                                     stands_.try_emplace(node, bit_plan.none()).first->second |= squares;
                                 }) /
               2;
    std::erase_if(starts_, [&](NodeId node) { return !stands_.contains(node); });
    return most;
  }

  // Gives the climb a slope where no start is allowed yet.
  double distance_from_any_start(const StartRules<Bits>& rules) const {
    int fewest = rules.goals().count() * 2;
    for (NodeId node = 0; node < graph_.size(); ++node) {
      fewest = std::min(fewest, rules.misplaced(graph_.positions().boxes(node)).count());
    }
    return kShortfallPerBox * (fewest + 1);
  }

  Budget& budget_;
  PositionGraph<Bits> graph_;
  SnakeCheck<Bits> snake_check_;
  std::vector<typename SnakeCheck<Bits>::Start> checked_;  // One for each start, or none.
  std::vector<NodeId> starts_;
  std::unordered_map<NodeId, Bits> stands_;  // Under bounds on the moves: where the player may start.
  bool counted_ = false;

  std::int64_t effort_ = 0;
};

}  // namespace levelsmith::sokoban
