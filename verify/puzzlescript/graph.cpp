#include "verify/puzzlescript/graph.h"

#include "levels/puzzlescript/interpreter.h"

namespace levelsmith::puzzlescript {

Graph::Graph(const RuleBook& book, Position position, bool keeps_all, Budget& budget)
    : budget_(budget),
      position_(std::move(position)),
      reach_(book, position_.stage, budget),
      machine_(reach_, keeps_all, budget),
      dead_cells_(reach_, machine_.program()),
      guide_(reach_, machine_, budget),
      table_(machine_.key().size(), budget),
      nodes_(budget),
      places_(budget),
      moves_(static_cast<int>(book.script.moves().size())),
      starts_lost_(dead_cells_.is_lost(machine_)),
      starts_won_(machine_.is_won()) {
  add_position(nullptr);
  // To restart is to give up, unless the start itself meets the win conditions.
  if ((book.script.commands & kRestart) == 0) return;
  Interpreter game(book.script, position_);
  game.restart();
  if (!game.position().is_won) return;
  after_restart_ = (book.script.commands & kCheckpoint) == 0 ? kWon : kEndless;
  starts_lost_ = false;
}

NodeId Graph::add_position(const Node* walked_from) {
  const auto [node, is_new] = table_.insert(machine_.key());
  if (!is_new) return node;
  if (!is_position(node)) throw LimitReached(Limit::kMemory);
  const bool looks_the_same = walked_from != nullptr && !guide_.follows_player();
  nodes_.push_back({{},
                    looks_the_same ? walked_from->outlook : guide_.outlook(),
                    0,
                    static_cast<std::uint8_t>(guide_.distance_to_work())});
  return node;
}

void Graph::play_moves(NodeId node) {
  const search::State key = table_.state(node);
  const std::vector<Word>& player_bits = program().player_bits;
  Node expanded = nodes_[node];
  expanded.next.fill(kNoNode);
  expanded.is_expanded = true;
  for (int move = 0; move < moves_; ++move) {
    machine_.go_to(key);
    const Machine::Result result = machine_.play(static_cast<Motion>(move));
    NodeId& next = expanded.next[move];
    if (result != Machine::Result::kPlayed) {
      next = end_of(result);
      continue;
    }
    Word changed = 0;
    Word others_changed = 0;
    for (std::size_t i = 0; i < key.size(); ++i) {
      changed |= key[i] ^ machine_.key()[i];
      others_changed |= (key[i] ^ machine_.key()[i]) & ~player_bits[i];
    }
    if (changed == 0) continue;
    ++effort_.generated;
    const bool is_walk = others_changed == 0;
    if ((!is_walk || guide_.follows_player()) && after_restart_ == kNoNode && dead_cells_.is_lost(machine_))
      continue;
    expanded.walks |= static_cast<std::uint8_t>(is_walk << move);
    next = add_position(is_walk ? &expanded : nullptr);
  }
  nodes_[node] = expanded;
  ++effort_.expanded;
}

NodeId Graph::end_of(Machine::Result result) {
  const NodeId end = result == Machine::Result::kWon       ? kWon
                     : result == Machine::Result::kEndless ? kEndless
                                                           : after_restart_;
  has_win_ = has_win_ || end == kWon;
  has_endless_move_ = has_endless_move_ || end == kEndless;
  return end;
}

void Graph::hurry() {
  cache_.emplace(machine_, budget_).node_at({}) = kStart;
  places_.emplace_back();
}

NodeId Graph::add_place(MoveCache::Place place, NodeId walked_from) {
  Outlook outlook;
  if (walked_from != kNoNode && !guide_.follows_player()) {
    outlook = nodes_[walked_from].outlook;
  } else {
    budget_.tick(2);
    cache_->take_machine_to(place);
    if (machine_.is_won()) return end_of(Machine::Result::kWon);
    if (after_restart_ == kNoNode && dead_cells_.is_lost(machine_)) return kNoNode;
    outlook = guide_.outlook();
  }
  nodes_.emplace_back().outlook = outlook;
  places_.push_back(place);
  return size() - 1;
}

void Graph::recall_moves(NodeId node) {
  const MoveCache::Place from = places_[node];
  budget_.tick(2);
  nodes_[node].next.fill(kNoNode);
  nodes_[node].is_expanded = true;
  ++effort_.expanded;
  for (int move = 0; move < moves_; ++move) {
    MoveCache::Place place = from;
    const Machine::Result result = cache_->play(place, static_cast<Motion>(move));
    if (result != Machine::Result::kPlayed) nodes_[node].next[move] = end_of(result);
    if (result != Machine::Result::kPlayed || place == from) continue;
    const bool is_walk = place.board == from.board;
    NodeId& next = cache_->node_at(place);
    if (next == kNoNode) next = add_place(place, is_walk ? node : kNoNode);
    nodes_[node].next[move] = next;
    nodes_[node].walks |= static_cast<std::uint8_t>((is_walk && is_position(next)) << move);
  }
}

void Graph::follow(std::string_view moves) {
  NodeId node = kStart;
  for (const char letter : moves) {
    const NodeId next = expand(node).next[kMoveLetters.find(letter)];
    if (next == kWon) return;
    if (is_position(next)) node = next;
  }
}

std::string Graph::shortest_solution() const {
  // This must not fail at a limit that the search has just met, so its memory is not charged.
  struct Arrival {
    NodeId node;
    NodeId from;  // A place in the queue.
    char move;
  };
  std::vector<Arrival> queue{{kStart, kNoNode, 0}};
  std::vector<bool> is_reached(size());
  is_reached[kStart] = true;
  for (NodeId head = 0;; ++head) {
    const Node& node = nodes_[queue.at(head).node];
    for (int move = 0; move < moves_; ++move) {
      const NodeId next = node.next[move];
      if (next == kWon) {
        std::string moves{kMoveLetters[move]};
        for (NodeId place = head; place != 0; place = queue[place].from) moves += queue[place].move;
        return {moves.rbegin(), moves.rend()};
      }
      if (!is_position(next) || is_reached[next] || !nodes_[next].is_expanded) continue;
      is_reached[next] = true;
      queue.push_back({next, head, kMoveLetters[move]});
    }
  }
}

}  // namespace levelsmith::puzzlescript
