#include "verify/puzzlescript/searches.h"

#include <map>

#include "search/bucket_queue.h"

namespace levelsmith::puzzlescript {
namespace {

// Whether a position shows a fact, or a pair of them, that no earlier one of its part has shown.
// After Lipovetzky and Geffner's best-first width search.
class Novelty {
 public:
  static constexpr int kStale = 2;

  Novelty(std::size_t words, Budget& budget) : words_(words), budget_(budget) {}

  int of(search::State key, search::State parent, int part) {
    constexpr std::size_t kMostPairWords = 1 << 23;
    Part& seen = parts_.try_emplace(part, words_, budget_).first->second;
    int novelty = absorb(seen.rows.data(), key) ? 0 : kStale;
    for (std::size_t i = 0; i < words_; ++i) {
      for_each_bit(key[i] & ~parent[i], static_cast<int>(i) * kWordBits, [&](int fact) {
        std::uint32_t& row = seen.row_of[fact];
        if (row == 0 && pair_words_ < kMostPairWords) {
          row = static_cast<std::uint32_t>(seen.rows.size());
          seen.rows.resize(row + words_);
          pair_words_ += words_;
        }
        if (row != 0 && absorb(&seen.rows[row], key)) novelty = std::min(novelty, 1);
      });
    }
    return novelty;
  }

 private:
  struct Part {
    Part(std::size_t words, Budget& budget) : rows(words, 0, budget), row_of(words * kWordBits, 0, budget) {}
    MeteredVector<Word> rows;  // All facts, and then for some facts those that were seen with it.
    MeteredVector<std::uint32_t> row_of;
  };

  bool absorb(Word* row, search::State key) const {
    Word fresh = 0;
    for (std::size_t i = 0; i < words_; ++i) {
      fresh |= key[i] & ~row[i];
      row[i] |= key[i];
    }
    return fresh != 0;
  }

  std::size_t words_;
  Budget& budget_;
  std::map<int, Part> parts_;
  std::size_t pair_words_ = 0;
};

// What a scout prefers among positions that are equally novel: the weight of each measure.
struct Taste {
  bool counts_walks;       // Otherwise it takes a whole region at once.
  bool parts_by_distance;  // Otherwise novelty is judged among positions with as many unmet cells.
  int unmet;
  int distance;
  int distance_to_work;
};

// The three that together solved most of the demo games' hard levels, of twelve that were tried.
constexpr std::array<Taste, 3> kTastes{
    {{true, false, 4, 2, 1}, {false, true, 2, 1, 0}, {true, false, 0, 0, 0}}};

// Greedy best-first search, which takes novel positions first.
class Scout : public Explorer {
 public:
  Scout(Graph& graph, Taste taste, Budget& budget)
      : graph_(graph), budget_(budget), taste_(taste), novelty_(graph.key(0).size(), budget), queue_(budget) {
    listed_.add(Graph::kStart);
    queue_.push(0, Graph::kStart);
  }

  bool step() override {
    constexpr std::size_t kLargestRegion = 1000;  // Several players can walk in very many ways.
    if (head_ == region_.size()) {
      if (queue_.empty()) return false;
      region_.assign(1, queue_.pop().second);
      head_ = 0;
    }
    budget_.tick(2);
    const NodeId from = region_[head_++];
    const Graph::Node& node = graph_.expand(from);
    for (int move = 0; move < kMotions; ++move) {
      const NodeId next = node.next[move];
      if (!Graph::is_position(next) || !listed_.add(next)) continue;
      if (!taste_.counts_walks && node.is_walk(move) && region_.size() < kLargestRegion) {
        region_.push_back(next);
      } else {
        queue_.push(rank_of(next, from), next);
      }
    }
    return true;
  }

 private:
  int rank_of(NodeId node, NodeId parent) {
    constexpr int kPerNovelty = 1000;
    const auto [unmet, distance] = graph_[node].outlook;
    return kPerNovelty * novelty_.of(graph_.key(node), graph_.key(parent),
                                     taste_.parts_by_distance ? distance : unmet) +
           taste_.unmet * unmet + taste_.distance * distance +
           taste_.distance_to_work * graph_[node].distance_to_work;
  }

  Graph& graph_;
  Budget& budget_;
  Taste taste_;
  Novelty novelty_;
  search::BucketQueue<NodeId> queue_;
  std::vector<NodeId> region_;
  std::size_t head_ = 0;
  Marks listed_;
};

}  // namespace

Sweep::Sweep(Graph& graph, Budget& budget)
    : graph_(graph), layer_(1, Graph::kStart, budget), next_layer_(budget) {
  listed_.add(Graph::kStart);
}

bool Sweep::step() {
  if (has_met_win_ || layer_.empty()) return false;
  for (const NodeId next : graph_.expand(layer_[head_]).next) {
    if (Graph::is_position(next) && listed_.add(next)) next_layer_.push_back(next);
    if (next == Graph::kEndless) doubt_ = bound();
    has_met_win_ = has_met_win_ || next == Graph::kWon;
  }
  if (has_met_win_ || ++head_ < layer_.size()) return true;
  layer_.swap(next_layer_);
  next_layer_.clear();
  head_ = 0;
  ++depth_;
  return true;
}

std::vector<std::unique_ptr<Explorer>> scouts_for(Graph& graph, Budget& budget) {
  std::vector<std::unique_ptr<Explorer>> scouts;
  for (const Taste& taste : kTastes) scouts.push_back(std::make_unique<Scout>(graph, taste, budget));
  return scouts;
}

}  // namespace levelsmith::puzzlescript
