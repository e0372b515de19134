#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <utility>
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

  [[gnu::always_inline]] Bitboard moved(Square from, Square to) const {
    Bitboard result = *this;
    result.flip(from);
    result.flip(to);
    return result;
  }

  [[gnu::always_inline]] bool any() const {
    if constexpr (kIsWide) {
      Word all = 0;
      for (int i = 0; i < size(); ++i) all |= word(i);
      return all != 0;
    } else {
      return union_of_words(std::make_integer_sequence<int, Capacity>()) != 0;
    }
  }
  int count() const {
    int total = 0;
    for (int i = 0; i < size(); ++i) total += std::popcount(word(i));
    return total;
  }
  [[gnu::always_inline]] Square first() const {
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
    return build(
        size(),
        [ this, distance ](int i) __attribute__((always_inline)) { return raised_word(i, distance); });
  }
  [[gnu::always_inline]] Bitboard operator>>(int distance) const {
    return build(
        size(),
        [ this, distance ](int i) __attribute__((always_inline)) { return lowered_word(i, distance); });
  }
  [[gnu::always_inline]] Bitboard operator&(const Bitboard& other) const {
    return build(size(), [&](int i) { return word(i) & other.word(i); });
  }
  [[gnu::always_inline]] Bitboard operator|(const Bitboard& other) const {
    return build(size(), [&](int i) { return word(i) | other.word(i); });
  }
  [[gnu::always_inline]] Bitboard operator-(const Bitboard& other) const {
    return build(size(), [&](int i) { return word(i) & ~other.word(i); });
  }
  [[gnu::always_inline]] Bitboard& operator&=(const Bitboard& other) { return *this = *this & other; }
  [[gnu::always_inline]] Bitboard& operator|=(const Bitboard& other) { return *this = *this | other; }
  [[gnu::always_inline]] Bitboard& operator-=(const Bitboard& other) { return *this = *this - other; }

  [[gnu::always_inline]] bool operator==(const Bitboard& other) const {
    if constexpr (kIsWide) {
      return std::equal(words(), words() + size(), other.words());
    } else {
      return !build(size(), [&](int i) { return word(i) ^ other.word(i); }).any();
    }
  }

 private:
  // Leaves the words unset, for a caller that writes them all.
  Bitboard(std::nullptr_t, int word_count) : bits_(word_count) {}

  template <class MakeWord>
  [[gnu::always_inline]] static Bitboard build([[maybe_unused]] int word_count, MakeWord make_word) {
    if constexpr (kIsWide) {
      return build_wide(word_count, make_word);
    } else {
      return build_small(make_word, std::make_integer_sequence<int, Capacity>());
    }
  }
  // Written out, since an optimizer would take long to unroll a loop, or not do so at all.
  template <class MakeWord, int... Place>
  [[gnu::always_inline]] static Bitboard build_small(MakeWord make_word,
                                                     std::integer_sequence<int, Place...>) {
    Bitboard result(nullptr, Capacity);
    result.bits_.words = {make_word(Place)...};
    return result;
  }
  // Beside a wide board's loop a call costs little, and copies of those loops would be slow to compile.
  template <class MakeWord>
  [[gnu::noinline]] static Bitboard build_wide(int word_count, MakeWord make_word) {
    Bitboard result(nullptr, word_count);
    for (int i = 0; i < word_count; ++i) result.word(i) = make_word(i);
    return result;
  }

  template <int... Place>
  Word union_of_words(std::integer_sequence<int, Place...>) const {
    return (word(Place) | ...);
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
