#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "search/budget.h"
#include "search/problem.h"
#include "support/hash.h"

namespace levelsmith::search {

using NodeId = std::uint32_t;
constexpr NodeId kNoNode = std::numeric_limits<NodeId>::max();

// The set of states seen, numbered in order of arrival, each with its parent and its cost from the start.
// States are compared in full, so a hash collision can never hide one. Records lie in chunks that never move:
// growth copies only the index, and a State stays valid for the table's life.
class StateTable {
 public:
  StateTable(std::size_t state_words, Budget& budget);

  // The state's number, and whether it is new.
  std::pair<NodeId, bool> insert(State state) {
    if (size_ >= grow_at_) grow_index();
    const std::uint32_t tag = tag_of(state);
    Slot& slot = index_[locate(state, tag)];
    if (slot.node != kNoNode) return {slot.node, false};
    if (size_ == chunks_.size() << chunk_shift_) add_chunk();
    std::copy(state.begin(), state.end(), record(size_) + 1);
    slot = {tag, size_};
    return {size_++, true};
  }

  NodeId find(State state) const { return index_[locate(state, tag_of(state))].node; }
  State state(NodeId node) const { return {record(node) + 1, state_words_}; }
  NodeId parent(NodeId node) const { return static_cast<NodeId>(*record(node)); }
  Cost cost(NodeId node) const { return static_cast<Cost>(*record(node) >> 32); }
  void link(NodeId node, NodeId parent, Cost cost) { *record(node) = static_cast<Word>(cost) << 32 | parent; }
  NodeId size() const { return size_; }

  // The states from a start to `node`.
  Path path_to(NodeId node) const;

 private:
  struct Slot {
    std::uint32_t tag = 0;  // The hash: it places the slot and spares most comparisons.
    NodeId node = kNoNode;
  };

  static std::uint32_t tag_of(State state) {
    std::uint64_t hash = 0;
    for (const Word word : state) hash = mix(hash ^ word);
    return static_cast<std::uint32_t>(hash >> 32);
  }

  std::size_t home(std::uint32_t tag) const { return std::uint64_t{tag} * index_.size() >> 32; }
  std::size_t after(std::size_t at) const { return at + 1 == index_.size() ? 0 : at + 1; }

  std::size_t locate(State wanted, std::uint32_t tag) const {
    for (std::size_t at = home(tag);; at = after(at)) {
      const Slot slot = index_[at];
      if (slot.node == kNoNode) return at;
      if (slot.tag != tag) continue;
      const Word* stored = record(slot.node) + 1;
      Word difference = 0;
      for (std::size_t i = 0; i < state_words_; ++i) difference |= stored[i] ^ wanted[i];
      if (difference == 0) return at;
    }
  }

  std::size_t offset(NodeId node) const { return (node & ((1U << chunk_shift_) - 1)) * (state_words_ + 1); }
  const Word* record(NodeId node) const { return &chunks_[node >> chunk_shift_][offset(node)]; }
  Word* record(NodeId node) { return &chunks_[node >> chunk_shift_][offset(node)]; }

  void add_chunk();
  void grow_index();

  Budget& budget_;
  std::size_t state_words_;
  int chunk_shift_;
  std::vector<MeteredVector<Word>> chunks_;
  MeteredVector<Slot> index_;
  NodeId size_ = 0;
  std::size_t grow_at_ = 0;
};

}  // namespace levelsmith::search
