#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "search/problem.h"

namespace levelsmith {

using search::Word;

// A cell's number on a bitboard.
using Square = int;
constexpr Square kNoSquare = -1;

// Enough for the largest board. Only this size works on fewer words than it holds.
constexpr int kWideWords = 1024;

namespace detail {

template <int Capacity>
struct BitStorage {
  explicit BitStorage(int) {}
  static constexpr int size() { return Capacity; }

  std::array<Word, Capacity> words;
};

template <>
struct BitStorage<kWideWords> {
  explicit BitStorage(int word_count) : used(word_count) {}
  BitStorage(const BitStorage& other) : used(other.used) {
    std::copy_n(other.words.data(), used, words.data());
  }
  BitStorage& operator=(const BitStorage& other) {
    used = other.used;
    if (this != &other) std::copy_n(other.words.data(), used, words.data());
    return *this;
  }
  int size() const { return used; }

  int used;
  std::array<Word, kWideWords> words;
};

}  // namespace detail

// A set of squares. Small boards live in registers.
template <int Capacity>
class Bitboard {
 public:
  static constexpr bool kIsWide = Capacity == kWideWords;

  explicit Bitboard(int word_count = 0) : bits_(word_count) { std::fill_n(bits_.words.data(), size(), 0); }

  static Bitboard load(const Word* words, int word_count) {
    return build(word_count, [&](int i) { return words[i]; });
  }
  void store(Word* words) const { std::copy_n(bits_.words.data(), size(), words); }

  int size() const { return bits_.size(); }
  const Word* words() const { return bits_.words.data(); }
  Word word(int i) const { return bits_.words[i]; }
  Word& word(int i) { return bits_.words[i]; }

  bool has(Square square) const { return word(word_of(square)) >> (square & 63) & 1; }
  void flip(Square square) { word(word_of(square)) ^= Word{1} << (square & 63); }
  void add(Square square) { word(word_of(square)) |= Word{1} << (square & 63); }

  Bitboard moved(Square from, Square to) const {
    Bitboard result = *this;
    result.flip(from);
    result.flip(to);
    return result;
  }

  bool any() const {
    Word all = 0;
    for (int i = 0; i < size(); ++i) all |= word(i);
    return all != 0;
  }
  int count() const {
    int total = 0;
    for (int i = 0; i < size(); ++i) total += std::popcount(word(i));
    return total;
  }
  Square first() const {
    for (int i = 0; i < size(); ++i) {
      if (word(i) != 0) return i * 64 + std::countr_zero(word(i));
    }
    return kNoSquare;
  }
  template <class Visit>
  void for_each(Visit&& visit) const {
    for (int i = 0; i < size(); ++i) {
      for (Word rest = word(i); rest != 0; rest &= rest - 1) visit(i * 64 + std::countr_zero(rest));
    }
  }

  // Word i of the set shifted to higher or lower squares. Only a wide board may shift by 64 or more.
  [[gnu::always_inline]] Word raised_word(int i, int distance) const {
    const int source = kIsWide ? i - distance / 64 : i;
    return word_or_zero(source) << (distance & 63) | word_or_zero(source - 1) >> 1 >> (~distance & 63);
  }
  [[gnu::always_inline]] Word lowered_word(int i, int distance) const {
    const int source = kIsWide ? i + distance / 64 : i;
    return word_or_zero(source) >> (distance & 63) | word_or_zero(source + 1) << 1 << (~distance & 63);
  }

  [[gnu::always_inline]] Bitboard operator<<(int distance) const {
    Bitboard result(nullptr, size());
    for (int i = 0; i < size(); ++i) result.word(i) = raised_word(i, distance);
    return result;
  }
  [[gnu::always_inline]] Bitboard operator>>(int distance) const {
    Bitboard result(nullptr, size());
    for (int i = 0; i < size(); ++i) result.word(i) = lowered_word(i, distance);
    return result;
  }
  Bitboard operator&(const Bitboard& other) const {
    return build(size(), [&](int i) { return word(i) & other.word(i); });
  }
  Bitboard operator|(const Bitboard& other) const {
    return build(size(), [&](int i) { return word(i) | other.word(i); });
  }
  Bitboard operator-(const Bitboard& other) const {
    return build(size(), [&](int i) { return word(i) & ~other.word(i); });
  }
  Bitboard& operator&=(const Bitboard& other) { return *this = *this & other; }
  Bitboard& operator|=(const Bitboard& other) { return *this = *this | other; }
  Bitboard& operator-=(const Bitboard& other) { return *this = *this - other; }

  bool operator==(const Bitboard& other) const {
    Word difference = 0;
    for (int i = 0; i < size(); ++i) difference |= word(i) ^ other.word(i);
    return difference == 0;
  }

 private:
  // Leaves the words unset, for a caller that writes them all.
  Bitboard(std::nullptr_t, int word_count) : bits_(word_count) {}

  template <class MakeWord>
  static Bitboard build(int word_count, MakeWord make_word) {
    Bitboard result(nullptr, word_count);
    for (int i = 0; i < result.size(); ++i) result.word(i) = make_word(i);
    return result;
  }

  static int word_of(Square square) { return Capacity == 1 ? 0 : square >> 6; }
  Word word_or_zero(int i) const { return i >= 0 && i < size() ? word(i) : 0; }

  detail::BitStorage<Capacity> bits_;
};

// In rising order. A loop that must not allocate passes the `squares` to fill.
template <int Capacity>
const std::vector<Square>& list_squares(const Bitboard<Capacity>& bits, std::vector<Square>& squares) {
  squares.clear();
  bits.for_each([&](Square square) { squares.push_back(square); });
  return squares;
}
template <int Capacity>
std::vector<Square> squares_of(const Bitboard<Capacity>& bits) {
  std::vector<Square> squares;
  list_squares(bits, squares);
  return squares;
}

}  // namespace levelsmith
