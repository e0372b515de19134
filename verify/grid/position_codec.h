#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "search/problem.h"
#include "verify/grid/bit_grid.h"

namespace levelsmith {

// Packs the player and a set of like pieces into the fewest words: a bit for each square that a piece can be
// on or, in a large room with few pieces, their sorted squares. Spare bits may follow for the game's own use.
class PositionCodec {
 public:
  PositionCodec(int squares, const std::vector<Square>& piece_squares, int pieces, int flags = 0);

  std::size_t words() const { return words_; }

  void pack(const std::vector<Square>& pieces, Square player, Word* state) const;

  Square player(const Word* state) const { return static_cast<Square>(state[0] & player_mask_); }
  void set_player(Word* state, Square player) const { state[0] = (state[0] & ~player_mask_) | player; }

  bool flag(const Word* state, int index) const { return bit(state, first_flag_ + index); }
  void flip_flag(Word* state, int index) const { flip(state, first_flag_ + index); }

  // In rising order.
  template <class Visit>
  void for_each_piece(const Word* state, Visit&& visit) const {
    if (listed_) {
      for (int i = 1; i <= pieces_; ++i) visit(field(state, i));
      return;
    }
    int left = pieces_;
    for (std::size_t i = 0; left > 0; ++i) {
      for (Word rest = i == 0 ? state[0] & ~player_mask_ : state[i]; rest != 0 && left > 0;
           rest &= rest - 1) {
        visit(square_of_bit_[i * 64 + std::countr_zero(rest)]);
        --left;
      }
    }
  }

  template <class Bits>
  Bits pieces(const Word* state, const BitGrid<Bits>& grid) const {
    Bits bits = grid.none();
    for_each_piece(state, [&](Square piece) { bits.add(piece); });
    return bits;
  }
  const std::vector<Square>& list_pieces(const Word* state, std::vector<Square>& squares) const {
    squares.clear();
    for_each_piece(state, [&](Square piece) { squares.push_back(piece); });
    return squares;
  }

  void move_piece(Word* state, Square from, Square to) const {
    if (listed_) return move_in_list(state, from, to);
    flip(state, bit_of_square_[from]);
    flip(state, bit_of_square_[to]);
  }

 private:
  static constexpr int kFieldBits = 16;

  static bool bit(const Word* state, int index) { return state[index >> 6] >> (index & 63) & 1; }
  static void flip(Word* state, int index) { state[index >> 6] ^= Word{1} << (index & 63); }
  static Square field(const Word* state, int i) {
    return static_cast<Square>(state[i / 4] >> i % 4 * kFieldBits & 0xffff);
  }
  static void set_field(Word* state, int i, Square square) {
    state[i / 4] ^= static_cast<Word>(field(state, i) ^ square) << i % 4 * kFieldBits;
  }
  void move_in_list(Word* state, Square from, Square to) const;

  int pieces_;
  bool listed_;
  int first_flag_;
  std::size_t words_;
  Word player_mask_;
  std::vector<int> bit_of_square_;
  std::vector<Square> square_of_bit_;
};

}  // namespace levelsmith
