#pragma once

#include "search/state_table.h"
#include "verify/puzzlescript/guide.h"
#include "verify/puzzlescript/move_cache.h"

#include <optional>

namespace levelsmith::puzzlescript {

using search::kNoNode;
using search::NodeId;

// The positions of one level, as far as anyone has asked for them. All searches share it, so none plays a
// move that another has played, and together they exhaust it as soon as one alone would.
class Graph {
 public:
  static constexpr NodeId kStart = 0;
  static constexpr NodeId kWon = kNoNode - 1;
  static constexpr NodeId kEndless = kNoNode - 2;
  static bool is_position(NodeId node) { return node < kEndless; }

  struct Node {
    std::array<NodeId, kMotions> next{};  // kNoNode where a move changes nothing, or loses at once.
    Outlook outlook{};
    std::uint8_t walks = 0;  // A bit for each move that changes only where the player is.
    std::uint8_t distance_to_work = 0;
    bool is_expanded = false;

    bool is_walk(int move) const { return (walks >> move & 1) != 0; }
  };

  // The rules and the budget must outlive it. The position must be in play.
  Graph(const RuleBook& book, Position position, bool keeps_all, Budget& budget);

  // From now on moves are recalled where they can be, and no distance to work is measured. Nothing must be
  // expanded yet, and the start must not meet the win conditions.
  void hurry();

  // The reference lasts until another node is expanded. Throws NeedsDecoration and LimitReached.
  const Node& expand(NodeId node) {
    if (!nodes_[node].is_expanded) cache_ ? recall_moves(node) : play_moves(node);
    return nodes_[node];
  }
  const Node& operator[](NodeId node) const { return nodes_[node]; }
  // In a hurry it lacks the players' bits, which the stance has.
  search::State key(NodeId node) const { return cache_ ? cache_->board(places_[node]) : table_.state(node); }
  search::State stance(NodeId node) const {
    return cache_ ? cache_->stance(places_[node]) : table_.state(node);
  }
  NodeId size() const { return static_cast<NodeId>(nodes_.size()); }
  const search::Effort& effort() const { return effort_; }
  const Program& program() const { return machine_.program(); }
  const Stage& stage() const { return position_.stage; }

  bool starts_lost() const { return starts_lost_; }
  // Whether the start meets the win conditions, so that a move which changes nothing wins.
  bool starts_won() const { return starts_won_; }
  bool is_exhausted() const { return effort_.expanded == size(); }
  bool has_win() const { return has_win_; }
  // If so, what lies beyond that move is unknown.
  bool has_endless_move() const { return has_endless_move_; }

  // Expands the positions along some moves.
  void follow(std::string_view moves);
  // The fewest moves that win among the expanded positions. A win must be among them.
  std::string shortest_solution() const;

 private:
  void play_moves(NodeId node);
  void recall_moves(NodeId node);
  NodeId end_of(Machine::Result result);
  NodeId add_position(const Node* walked_from);
  NodeId add_place(MoveCache::Place place, NodeId walked_from);

  Budget& budget_;
  Position position_;
  Reach reach_;
  Machine machine_;
  std::optional<MoveCache> cache_;
  DeadCells dead_cells_;
  Guide guide_;
  search::StateTable table_;
  MeteredVector<Node> nodes_;
  MeteredVector<MoveCache::Place> places_;  // Of the nodes, in a hurry.
  search::Effort effort_;
  NodeId after_restart_ = kNoNode;
  int moves_;
  bool starts_lost_;
  bool starts_won_;
  bool has_win_ = false;
  bool has_endless_move_ = false;
};

// A set of nodes.
class Marks {
 public:
  // Returns whether it is new.
  bool add(NodeId node) {
    if (node >= marks_.size()) marks_.resize(2 * std::size_t{node} + kWordBits);
    if (marks_[node]) return false;
    return marks_[node] = true;
  }

 private:
  std::vector<bool> marks_;
};

// Calls `work` with the level's graph, and again with a fuller one if that turns out to be needed.
template <class Work>
auto with_graph(const RuleBook& book, const Position& position, Budget& budget, Work work) {
  try {
    Graph graph(book, position, false, budget);
    return work(graph);
  } catch (const NeedsDecoration&) {
    Graph graph(book, position, true, budget);
    return work(graph);
  }
}

}  // namespace levelsmith::puzzlescript
