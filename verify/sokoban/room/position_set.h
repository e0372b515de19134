#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>

#include "search/budget.h"
#include "search/state_table.h"
#include "support/hash.h"
#include "verify/grid/floor_plan.h"

namespace levelsmith::sokoban {

using search::kNoNode;
using search::NodeId;

// Positions numbered in order of arrival, each kept with the player's whole region. That costs memory, but a
// position is then found from any square of the player, so only a new one needs a flood fill.
template <class Bits>
class PositionSet {
 public:
  // It cannot be used before clear() gives the size of the board.
  explicit PositionSet(const Budget& budget) : words_(budget), index_(budget) {}
  PositionSet(const FloorPlan& plan, const Budget& budget) : PositionSet(budget) { clear(plan.words()); }

  // Keeps the memory, for the next room.
  void clear(int board_words, std::size_t expected = 0) {
    constexpr std::size_t kLeastSlots = 1024;
    board_words_ = Bits(board_words).size();
    size_ = 0;
    resize_index(std::bit_ceil(std::max(kLeastSlots, expected * kSlotsPerPosition)));
  }

  int board_words() const {
    if constexpr (Bits::kIsWide) return board_words_;
    return Bits().size();
  }
  NodeId size() const { return size_; }
  Bits boxes(NodeId node) const { return Bits::load(record(node), board_words()); }
  Bits region(NodeId node) const { return Bits::load(record(node) + board_words(), board_words()); }

  NodeId find(const Bits& boxes, Square player) const { return index_[locate(boxes, player)]; }

  // `make_region` is called only if the position is new, and then its number is the highest.
  template <class MakeRegion>
  NodeId insert(const Bits& boxes, Square player, MakeRegion&& make_region) {
    NodeId& slot = index_[locate(boxes, player)];
    if (slot != kNoNode) return slot;
    const NodeId node = size_++;
    slot = node;
    const std::size_t end = std::size_t{size_} * 2 * board_words();
    if (end > words_.size()) words_.resize(end * 2);
    boxes.store(&words_[end - 2 * board_words()]);
    make_region().store(&words_[end - board_words()]);
    assert(region(node).has(player) && !boxes.has(player));
    if (size_ * kSlotsPerPosition > index_.size()) resize_index(index_.size() * 4);
    return node;
  }

 private:
  static constexpr std::size_t kSlotsPerPosition = 3;

  const Word* record(NodeId node) const { return &words_[std::size_t{node} * 2 * board_words()]; }

  std::size_t home(const Bits& boxes) const {
    Word hash = 0;
    for (int i = 0; i < boxes.size(); ++i) hash = (std::rotl(hash, 29) ^ boxes.word(i)) * kGoldenRatio;
    return (hash ^ hash >> 32) * kGoldenRatio >> shift_;
  }

  std::size_t locate(const Bits& boxes, Square player) const {
    for (std::size_t at = home(boxes);; at = (at + 1) & (index_.size() - 1)) {
      if (index_[at] == kNoNode) return at;
      const Word* stored = record(index_[at]);
      Word mismatch = ~stored[board_words() + (player >> 6)] >> (player & 63) & 1;
      for (int i = 0; i < boxes.size(); ++i) mismatch |= stored[i] ^ boxes.word(i);
      if (mismatch == 0) return at;
    }
  }

  [[gnu::noinline]] void resize_index(std::size_t slots) {
    index_.assign(slots, kNoNode);
    shift_ = 64 - std::countr_zero(slots);
    for (NodeId node = 0; node < size_; ++node) {
      std::size_t at = home(boxes(node));
      while (index_[at] != kNoNode) at = (at + 1) & (slots - 1);
      index_[at] = node;
    }
  }

  MeteredVector<Word> words_;
  MeteredVector<NodeId> index_;
  int board_words_ = 0;
  int shift_ = 0;
  NodeId size_ = 0;
};

}  // namespace levelsmith::sokoban
