#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "search/problem.h"

namespace levelsmith::puzzlescript {

using search::Word;
constexpr int kWordBits = 64;

template <class Visit>
void for_each_bit(Word word, int first, Visit visit) {
  for (; word != 0; word &= word - 1) visit(first + std::countr_zero(word));
}

// Cells of a stage of any size, by their index.
class CellSet {
 public:
  CellSet() = default;
  explicit CellSet(int area)
      : words_((area + kWordBits - 1) / kWordBits), large_(words_ > kSmall ? words_ : 0) {}

  int words() const { return words_; }
  Word word(int place) const { return words_ > kSmall ? large_[place] : small_[place]; }
  bool has(int cell) const { return (word(cell / kWordBits) >> cell % kWordBits & 1) != 0; }
  void add(int cell) { at(cell / kWordBits) |= Word{1} << cell % kWordBits; }
  bool any() const {
    Word cells = 0;
    for (int i = 0; i < words(); ++i) cells |= word(i);
    return cells != 0;
  }
  int count() const {
    int cells = 0;
    for (int i = 0; i < words(); ++i) cells += std::popcount(word(i));
    return cells;
  }
  template <class Visit>
  void for_each(Visit visit) const {
    for (int i = 0; i < words(); ++i) for_each_bit(word(i), i * kWordBits, visit);
  }

  // Returns whether any of them is new.
  bool add(const CellSet& cells) {
    Word fresh = 0;
    for (int i = 0; i < words(); ++i) {
      fresh |= cells.word(i) & ~word(i);
      at(i) |= cells.word(i);
    }
    return fresh != 0;
  }
  CellSet& operator&=(const CellSet& other) {
    for (int i = 0; i < words(); ++i) at(i) &= other.word(i);
    return *this;
  }
  friend CellSet operator&(CellSet one, const CellSet& other) { return one &= other; }
  friend CellSet operator-(CellSet one, const CellSet& other) {
    for (int i = 0; i < one.words(); ++i) one.at(i) &= ~other.word(i);
    return one;
  }

  // With `offset` added to each index.
  CellSet shifted(int offset) const {
    CellSet moved = *this;
    const auto padded = [&](int place) { return place >= 0 && place < words() ? word(place) : 0; };
    const int whole = offset >> 6;
    const int part = offset & 63;
    for (int i = 0; i < words(); ++i)
      moved.at(i) = padded(i - whole) << part | padded(i - whole - 1) >> 1 >> (63 - part);
    return moved;
  }

 private:
  static constexpr int kSmall = 4;  // Most boards need no allocation.

  Word& at(int place) { return words_ > kSmall ? large_[place] : small_[place]; }

  int words_ = 0;
  std::array<Word, kSmall> small_{};
  std::vector<Word> large_;
};

}  // namespace levelsmith::puzzlescript
