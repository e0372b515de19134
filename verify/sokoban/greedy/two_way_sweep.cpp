// Breadth-first search from both ends. In a small, crowded room no estimate is of use, as the solution leads
// away from the goals as often as towards them. But nearly every push there is a deadlock, so once those are
// known few positions are left, and it is quickest to list them all.

#include "verify/sokoban/greedy/two_way_sweep.h"

#include <algorithm>
#include <functional>

#include "verify/sokoban/deadlocks/deadlock_learner.h"

namespace levelsmith::sokoban {
namespace {

template <class Bits>
class SweepEnd {
 public:
  SweepEnd(const BitRoom<Bits>& room, PlayMode mode, Budget& budget)
      : learner_(room, mode, budget),
        corrals_(room),
        budget_(budget),
        positions_(room.plan(), budget),
        parents_(budget) {
    const Bits& origins = learner_.room().origins();
    learner_.room().for_each_opening(origins,
                                     [&](const Bits& region) { add(kNoNode, origins, region.first()); });
  }

  void exchange(Blackboard& blackboard) { learner_.exchange(blackboard); }
  NodeId waiting() const { return positions_.size() - next_; }
  NodeId next() const { return next_; }
  // The next position, as the other end knows it.
  NodeId next_in(const SweepEnd& other) const {
    return other.positions_.find(positions_.boxes(next_), positions_.region(next_).first());
  }

  void expand_next(search::Effort& effort) {
    constexpr int kCredit = 50;  // The effort that each position adds to the search for deadlocks.
    const DirectedRoom<Bits>& room = learner_.room();
    const NodeId node = next_++;
    const Bits boxes = positions_.boxes(node);
    const Bits region = positions_.region(node);
    budget_.tick(250);
    ++effort.expanded;
    const NodeId parent = parents_[node];
    if (parent != kNoNode &&
        learner_.spot_check(boxes, region.first(), (boxes - positions_.boxes(parent)).first(), kCredit))
      return;
    room.for_each_move(boxes, region, room.pulls() ? room->live : corrals_.targets(boxes, region),
                       [&](const Move& move) {
                         const Bits after = boxes.moved(move.from, move.to);
                         ++effort.generated;
                         if (!learner_.loses(after, move)) add(node, after, move.player);
                       });
  }

  // From a position back to the origin.
  std::vector<Bits> line_from(NodeId node) const {
    std::vector<Bits> line;
    for (; node != kNoNode; node = parents_[node]) line.push_back(positions_.boxes(node));
    return line;
  }

 private:
  void add(NodeId parent, const Bits& boxes, Square player) {
    positions_.insert(boxes, player, [&] {
      parents_.push_back(parent);
      return learner_.room()->region(boxes, player);
    });
  }

  DeadlockLearner<Bits> learner_;
  PiCorrals<Bits> corrals_;
  Budget& budget_;
  PositionSet<Bits> positions_;
  MeteredVector<NodeId> parents_;
  NodeId next_ = 0;
};

template <class Bits>
class TwoWaySweep : public Searcher {
 public:
  TwoWaySweep(const Room& room, Budget& budget, search::Effort& effort)
      : room_(room),
        effort_(effort),
        forward_(room_, PlayMode::kForward, budget),
        backward_(room_, PlayMode::kBackward, budget) {}

  search::Outcome run(std::int64_t expansions) override {
    const bool forwards = forward_.waiting() <= backward_.waiting();
    SweepEnd<Bits>& end = forwards ? forward_ : backward_;
    for (; expansions > 0; --expansions) {
      if (end.waiting() == 0) return search::Outcome::kExhausted;
      if (const NodeId twin = end.next_in(forwards ? backward_ : forward_); twin != kNoNode) {
        join(forwards ? end.next() : twin, forwards ? twin : end.next());
        return search::Outcome::kFound;
      }
      end.expand_next(effort_);
    }
    return search::Outcome::kUnfinished;
  }

  std::optional<std::vector<Push>> solution() const override { return solution_; }

  void exchange(Blackboard& blackboard) override {
    forward_.exchange(blackboard);
    backward_.exchange(blackboard);
  }

 private:
  void join(NodeId from_start, NodeId from_goals) {
    std::vector<Bits> line = forward_.line_from(from_start);
    std::ranges::reverse(line);

    std::ranges::copy(backward_.line_from(from_goals), std::back_inserter(line));
    solution_ = room_.pushes_along(line, std::identity{});
  }

  BitRoom<Bits> room_;
  search::Effort& effort_;
  SweepEnd<Bits> forward_;
  SweepEnd<Bits> backward_;
  std::optional<std::vector<Push>> solution_;
};

}  // namespace

bool suits_sweep(const Room& room) {
  constexpr std::size_t kMostFloor = 72;
  constexpr double kMostWays = 1e11;
  return room.plan.width() < 64 && room.plan.words() <= 2 && !room.boxes.empty() &&
         room.plan.floor().size() <= kMostFloor && room.placements() <= kMostWays;
}

std::unique_ptr<Searcher> make_two_way_sweep(const Room& room, Budget& budget, search::Effort& effort) {
  if (room.plan.words() == 1) return std::make_unique<TwoWaySweep<Bitboard<1>>>(room, budget, effort);
  return std::make_unique<TwoWaySweep<Bitboard<2>>>(room, budget, effort);
}

}  // namespace levelsmith::sokoban
