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
      moves_(static_cast<int>(book.script.moves().size())),
      starts_lost_(dead_cells_.is_lost(machine_)),
      starts_won_(machine_.is_won()) {
  add_position(machine_.key(), nullptr);
  // To restart is to give up, unless the start itself meets the win conditions.
  if ((book.script.commands & kRestart) == 0) return;
  Interpreter game(book.script, position_);
  game.restart();
  if (!game.position().is_won) return;
  after_restart_ = (book.script.commands & kCheckpoint) == 0 ? kWon : kEndless;
  starts_lost_ = false;
}

NodeId Graph::add_position(search::State key, const Outlook* known) {
  const auto [node, is_new] = table_.insert(key);
  if (!is_new) return node;
  if (!is_position(node)) throw LimitReached(Limit::kMemory);
  nodes_.push_back({{},
                    known != nullptr ? *known : guide_.outlook(),
                    0,
                    static_cast<std::uint8_t>(cache_ ? 0 : guide_.distance_to_work())});
  return node;
}

NodeId Graph::arrive(search::State key) {
  if (cache_) {
    if (const NodeId known = table_.find(key); known != kNoNode) return known;
    budget_.tick(2);
    machine_.go_to(key);
    if (machine_.is_won()) return kWon;
  }
  return after_restart_ == kNoNode && dead_cells_.is_lost(machine_) ? kNoNode : add_position(key, nullptr);
}

void Graph::play_moves(NodeId node) {
  const search::State key = table_.state(node);
  const search::State after = cache_ ? cache_->after() : machine_.key();
  const std::vector<Word>& player_bits = program().player_bits;
  Node expanded = nodes_[node];
  expanded.next.fill(kNoNode);
  expanded.is_expanded = true;
  for (int move = 0; move < moves_; ++move) {
    if (!cache_) machine_.go_to(key);
    const Machine::Result result =
        cache_ ? cache_->play(key, static_cast<Motion>(move)) : machine_.play(static_cast<Motion>(move));
    NodeId& next = expanded.next[move];
    if (result == Machine::Result::kPlayed) {
      Word changed = 0;
      Word others_changed = 0;
      for (std::size_t i = 0; i < key.size(); ++i) {
        changed |= key[i] ^ after[i];
        others_changed |= (key[i] ^ after[i]) & ~player_bits[i];
      }
      if (changed == 0) continue;
      ++effort_.generated;
      const bool is_walk = others_changed == 0;
      next = is_walk && !guide_.follows_player() ? add_position(after, &expanded.outlook) : arrive(after);
      expanded.walks |= static_cast<std::uint8_t>((is_walk && is_position(next)) << move);
    } else {
      next = result == Machine::Result::kWon       ? kWon
             : result == Machine::Result::kEndless ? kEndless
                                                   : after_restart_;
    }
    has_win_ = has_win_ || next == kWon;
    has_endless_move_ = has_endless_move_ || next == kEndless;
  }
  nodes_[node] = expanded;
  ++effort_.expanded;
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
