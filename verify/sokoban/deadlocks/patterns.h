#pragma once

#include <cassert>
#include <cstdint>

#include "search/budget.h"
#include "verify/sokoban/room/bit_room.h"

namespace levelsmith::sokoban {

// Facts about groups of boxes: with these boxes, and the player in this region, there is a price to pay.
// Further boxes only hinder the player, so the fact holds for every position that contains the group.
template <class Bits>
class Patterns {
 public:
  // A view of one pattern, valid until the next is added.
  class Pattern {
   public:
    Pattern(const Word* record, int words) : record_(record), words_(words) {}
    Bits boxes() const { return Bits::load(record_, words_); }
    Bits region() const { return Bits::load(record_ + words_, words_); }
    Cost price() const { return static_cast<Cost>(record_[2 * words_]); }

   private:
    const Word* record_;
    int words_;
  };

  Patterns(const BitRoom<Bits>& room, const Budget& budget)
      : words_(room.none().size()),
        all_(budget),
        by_lowest_(room.plan().squares(), words_, budget),
        by_other_(by_lowest_) {
    assert(room.room.has({Property::kBoxesOnlyHinder}));
  }

  std::size_t size() const { return all_.size() / record_words(words_); }
  Pattern operator[](std::size_t index) const { return {&all_[index * record_words(words_)], words_}; }

  void add(const Bits& boxes, const Bits& region, Cost price = kFar) {
    assert(boxes.any() && !(boxes & region).any());
    const std::size_t at = all_.size();
    all_.resize(at + record_words(words_), price);
    boxes.store(&all_[at]);
    region.store(&all_[at + words_]);
    const Square lowest = boxes.first();
    Bits others = boxes;
    others.flip(lowest);
    const std::span<const Word> record(&all_[at], record_words(words_));
    by_lowest_.add(lowest, others.any() ? others.first() : lowest, record);
    others.for_each([&](Square other) { by_other_.add(other, lowest, record); });
  }

  // Whether the position contains a pattern that has the box on `moved`.
  bool any_with(const Bits& boxes, Square player, Square moved) const {
    const auto stop = [](Pattern) { return true; };
    return by_lowest_.find(boxes, player, moved, stop) || by_other_.find(boxes, player, moved, stop);
  }

  // Visits the patterns that the position contains, until `visit` returns true. Returns whether it did.
  template <class Visit>
  bool find(const Bits& boxes, Square player, Visit&& visit) const {
    bool stopped = false;
    boxes.for_each([&](Square box) { stopped = stopped || by_lowest_.find(boxes, player, box, visit); });
    return stopped;
  }
  bool any(const Bits& boxes, Square player) const {
    return find(boxes, player, [](Pattern) { return true; });
  }

 private:
  static int record_words(int words) { return 2 * words + 1; }

  // Copies of the patterns under two of their squares, so that a look-up reads few, and those in a row.
  class Index {
   public:
    Index(int squares, int words, const Budget& budget)
        : words_(words), partners_(squares * words, 0, budget), lists_(squares, Lists(budget), budget) {}

    void add(Square first, Square second, std::span<const Word> record) {
      Lists& lists = lists_[first];
      if (lists.empty()) lists.resize(lists_.size(), MeteredVector<Word>(lists.get_allocator()));
      lists[second].insert(lists[second].end(), record.begin(), record.end());
      partners_[first * words_ + second / 64] |= Word{1} << second % 64;
    }

    template <class Visit>
    bool find(const Bits& boxes, Square player, Square first, Visit& visit) const {
      const int words = boxes.size();
      for (int i = 0; i < words; ++i) {
        for (Word rest = partners_[first * words + i] & boxes.word(i); rest != 0; rest &= rest - 1) {
          const MeteredVector<Word>& list = lists_[first][i * 64 + std::countr_zero(rest)];
          for (std::size_t at = 0; at < list.size(); at += record_words(words)) {
            Word missing = 0;
            for (int j = 0; j < words; ++j) missing |= list[at + j] & ~boxes.word(j);
            if (missing == 0 && (list[at + words + (player >> 6)] >> (player & 63) & 1) &&
                visit(Pattern(&list[at], words)))
              return true;
          }
        }
      }
      return false;
    }

   private:
    using Lists = MeteredVector<MeteredVector<Word>>;

    int words_;
    MeteredVector<Word> partners_;  // For each first square, the second ones that have a list.
    MeteredVector<Lists> lists_;
  };

  int words_;
  MeteredVector<Word> all_;
  Index by_lowest_;
  Index by_other_;
};

}  // namespace levelsmith::sokoban
