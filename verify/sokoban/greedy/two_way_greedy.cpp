// Greedy search from both ends, push by push, until the two meet.
//
// The boxes are usually packed tight at the start and on the goals, and such a packing is far easier to undo
// than to make. So each end undoes its own: it prefers positions with a low Euler number, and of those the
// ones nearer to the other end. Novel positions go first, which gets it out of the local minima that a greedy
// search falls into. On the way it learns deadlocks, and shares them.

#include "verify/sokoban/greedy/two_way_greedy.h"

#include <algorithm>

#include "verify/sokoban/greedy/frontier.h"

namespace levelsmith::sokoban {
namespace {

template <class Bits>
class TwoWayGreedy : public Searcher {
 public:
  TwoWayGreedy(const Room& room, GreedyWeights weights, std::uint64_t seed, Budget& budget,
               search::Effort& effort)
      : room_(room),
        budget_(budget),
        effort_(effort),
        is_guided_(weights.stray > 0),
        forward_(room_, PlayMode::kForward, weights, seed, budget),
        backward_(room_, PlayMode::kBackward, weights, seed, budget),
        positions_(budget),
        nodes_(budget) {
    begin();
  }

  search::Outcome run(std::int64_t expansions) override {
    constexpr std::int64_t kBurst = 64;  // Neighbouring positions share most of their matching.
    if (is_guided_ && nodes_.size() >= next_restart_ && !solution_) restart_with_guides();
    for (; expansions > 0 && !solution_; --expansions) {
      Frontier<Bits>& frontier = ++steps_ / kBurst % 2 == 0 ? forward_ : backward_;
      const auto step = frontier.next(positions_);
      if (!step) return search::Outcome::kExhausted;
      enter(frontier, step->parent, step->boxes, step->move.player, step->move.to, step->euler);
    }
    return solution_ ? search::Outcome::kFound : search::Outcome::kUnfinished;
  }

  std::optional<std::vector<Push>> solution() const override { return solution_; }

  void exchange(Blackboard& blackboard) override {
    forward_.exchange(blackboard);
    backward_.exchange(blackboard);
  }

  void start_over() override {
    next_restart_ = kFirstRestart;
    begin();
  }

 private:
  static constexpr std::size_t kFirstRestart = 1200;

  struct Node {
    NodeId parent;
    bool is_backward;
    bool is_expanded;
  };
  // From an origin on.
  struct Line {
    std::vector<std::vector<Square>> boxes;
    std::vector<Square> players;
  };

  void begin() {
    positions_ = PositionSet<Bits>(budget_);
    positions_.clear(room_.plan().words());
    nodes_ = MeteredVector<Node>(budget_);
    for (Frontier<Bits>* frontier : {&forward_, &backward_}) {
      frontier->clear();
      const Bits& origins = frontier->room().origins();
      frontier->room().for_each_opening(origins, [&](const Bits& region) {
        enter(*frontier, kNoNode, origins, region.first(), kNoSquare, 0);
      });
    }
  }

  NodeId insert(const Frontier<Bits>& frontier, NodeId parent, const Bits& boxes, Square player) {
    return positions_.insert(boxes, player, [&] {
      nodes_.push_back({parent, frontier.room().pulls(), false});
      return room_.region(boxes, player);
    });
  }

  void enter(Frontier<Bits>& frontier, NodeId parent, const Bits& boxes, Square player, Square moved,
             int euler) {
    const NodeId node = insert(frontier, parent, boxes, player);
    if (nodes_[node].is_backward != frontier.room().pulls())
      return frontier.room().pulls() ? join(node, parent) : join(parent, node);
    if (std::exchange(nodes_[node].is_expanded, true)) return;
    ++effort_.expanded;
    effort_.generated += frontier.expand(node, boxes, positions_.region(node), moved, euler);
  }

  // The two positions are one push apart, unless the level starts solved.
  void join(NodeId from_start, NodeId from_goals) {
    std::vector<NodeId> path = path_to(from_start);
    for (NodeId node = from_goals; node != kNoNode; node = nodes_[node].parent) path.push_back(node);
    solution_ = room_.pushes_along(path, [&](NodeId node) { return positions_.boxes(node); });
  }

  std::vector<NodeId> path_to(NodeId node) const {
    std::vector<NodeId> path;
    for (; node != kNoNode; node = nodes_[node].parent) path.push_back(node);
    std::ranges::reverse(path);
    return path;
  }

  Line best_line(const Frontier<Bits>& frontier) const {
    Line line;
    for (const NodeId node : path_to(frontier.best())) {
      line.boxes.push_back(squares_of(positions_.boxes(node)));
      line.players.push_back(positions_.region(node).first());
    }
    return line;
  }

  // Each end now makes for the other's best line, which stays in the table to be met.
  void restart_with_guides() {
    const Line forward_line = best_line(forward_);
    const Line backward_line = best_line(backward_);
    next_restart_ += next_restart_ * 3 / 10;
    if (forward_line.boxes.empty() || backward_line.boxes.empty()) return;
    forward_.follow(backward_line.boxes);
    backward_.follow(forward_line.boxes);
    begin();
    for (const auto& [frontier, line] : {std::pair(&forward_, &forward_line), {&backward_, &backward_line}}) {
      NodeId node = kNoNode;
      for (std::size_t i = 0; i < line->boxes.size(); ++i)
        node = insert(*frontier, node, room_.set_of(line->boxes[i]), line->players[i]);
    }
  }

  BitRoom<Bits> room_;
  Budget& budget_;
  search::Effort& effort_;
  bool is_guided_;
  Frontier<Bits> forward_;
  Frontier<Bits> backward_;
  PositionSet<Bits> positions_;
  MeteredVector<Node> nodes_;
  std::int64_t steps_ = 0;
  std::size_t next_restart_ = kFirstRestart;  // In positions.
  std::optional<std::vector<Push>> solution_;
};

}  // namespace

bool suits_patterns(const Room& room) {
  constexpr int kMostSquares = 4096;
  constexpr std::size_t kMostBoxes = 255;
  return room.plan.squares() <= kMostSquares && !room.boxes.empty() && room.boxes.size() <= kMostBoxes;
}

std::unique_ptr<Searcher> make_two_way_greedy(const Room& room, GreedyWeights weights, std::uint64_t seed,
                                              Budget& budget, search::Effort& effort) {
  return make_searcher<TwoWayGreedy>(room, weights, seed, budget, effort);
}

}  // namespace levelsmith::sokoban
