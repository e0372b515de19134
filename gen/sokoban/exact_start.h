#pragma once

#include <unordered_map>
#include <utility>
#include <vector>

#include "gen/design/snake_role.h"
#include "gen/sokoban/start_rules.h"
#include "verify/sokoban/room/move_search.h"
#include "verify/sokoban/room/position_graph.h"

namespace levelsmith::sokoban {

// Picks a start from all the positions of a room that can be won, found by pulling boxes off the goals.
template <class Bits>
class ExactStart {
 public:
  explicit ExactStart(Budget& budget) : budget_(budget), graph_(budget), other_(budget) {}

  // Returns false if the room has more than `most` such positions.
  bool explore(const BitPlan<Bits>& bit_plan, const Bits& goals, NodeId most) {
    return pull(graph_, bit_plan, goals, most);
  }

  // The positions searched since the last call.
  std::int64_t take_effort() { return std::exchange(effort_, 0); }

  Candidate choose(const Board& layout, const BitPlan<Bits>& bit_plan, const StartRules<Bits>& rules,
                   const Target& target, SnakeRole role, Random& random) {
    const PositionSet<Bits>& positions = graph_.positions();
    starts_.clear();
    for (NodeId node = 0; node < graph_.size(); ++node) {
      if (rules.allows(positions.boxes(node), positions.region(node))) starts_.push_back(node);
    }
    if (starts_.empty()) return {{}, 0, distance_from_any_start(rules)};
    counted_ = false;
    stands_.clear();
    if (target.moves != Range{}) {
      const int most_moves = keep_within_moves(bit_plan, rules, target.moves);
      if (starts_.empty()) return {{}, 0, std::max(1.0, (target.moves.low - most_moves) / kMovesPerPush)};
    }
    Candidate found = nearest_start(rules, target, random);
    // The tests of the snakes cost two more searches, so only a room that is good otherwise takes them.
    if (role == SnakeRole::kScenery || layout.count(Piece::kSnake) == 0) return found;
    constexpr double kIdleSnakes = 5;
    if (found.shortfall > 0) {
      found.shortfall += kIdleSnakes;
    } else if (keep_where_snakes_matter(layout, rules.goals(), role)) {
      found = nearest_start(rules, target, random);
      found.shortfall = std::min(found.shortfall, kIdleSnakes);
    } else {
      found.shortfall = kIdleSnakes;
    }
    return found;
  }

 private:
  Candidate nearest_start(const StartRules<Bits>& rules, const Target& target, Random& random) {
    const int most_pushes = graph_.pushes(starts_.back());
    using namespace tuning::sokoban;
    const double looseness =
        std::log(graph_.size()) - kLogOfPositionsPerBox * rules.goals().count() - kLogOfPositions;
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
    std::vector<int> offered_at(most_pushes + 1, -1);
    for (const NodeId node : starts_) {
      const int pushes = graph_.pushes(node);
      if (target.takes_any_start) {
        if (choice.offer(pushes, random.fraction())) chosen = node;
        continue;
      }
      if (std::exchange(offered_at[graph_.box_changes(node)], pushes) == pushes) continue;
      if (choice.offer(pushes,
                       surrogate_score(graph_.box_changes(node), pushes) - kScorePerLooseness * looseness))
        chosen = node;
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

  bool pull(PositionGraph<Bits>& graph, const BitPlan<Bits>& bit_plan, const Bits& goals, NodeId most) {
    const bool complete = graph.pull_from(bit_plan, goals, most, budget_);
    effort_ += graph.size();
    return complete;
  }

  // Searches the room again without shields and without sight, and drops the starts that are just as good
  // there. Returns whether any is left.
  bool keep_where_snakes_matter(const Board& layout, const Bits& goals, SnakeRole role) {
    const auto filter = [&](const Board& board, bool shields, auto keeps) {
      const FloorPlan plan(board);
      pull(other_, BitPlan<Bits>(plan, shields), goals, graph_.size() * 8);
      std::erase_if(starts_, [&](NodeId node) {
        bool as_good = false;
        graph_.positions().region(node).for_each([&](Square player) {
          const NodeId twin =
              as_good ? kNoNode : other_.positions().find(graph_.positions().boxes(node), player);
          as_good = as_good || (twin != kNoNode && !keeps(node, twin));
        });
        return as_good;
      });
      return !starts_.empty();
    };
    return (role != SnakeRole::kObstacle || filter(layout, false, [](NodeId, NodeId) { return false; })) &&
           filter(with_snakes_as_walls(layout), true,
                  [&](NodeId node, NodeId twin) { return other_.pushes(twin) < graph_.pushes(node); });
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
  PositionGraph<Bits> other_;
  std::vector<NodeId> starts_;
  std::unordered_map<NodeId, Bits> stands_;  // Under bounds on the moves: where the player may start.
  bool counted_ = false;
  std::int64_t effort_ = 0;
};

}  // namespace levelsmith::sokoban
