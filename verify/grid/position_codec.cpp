#include "verify/grid/position_codec.h"

#include <cassert>

namespace levelsmith {

PositionCodec::PositionCodec(int squares, const std::vector<Square>& piece_squares, int pieces, int flags)
    : pieces_(pieces), bit_of_square_(squares) {
  const int player_bits = static_cast<int>(std::bit_width(static_cast<unsigned>(squares)));
  const int bits_as_set = player_bits + static_cast<int>(piece_squares.size());
  const int bits_as_list = (pieces + 1) * kFieldBits;
  const auto words_for = [&](int bits) { return (bits + flags + 63) / 64; };
  listed_ = words_for(bits_as_list) < words_for(bits_as_set);
  first_flag_ = listed_ ? bits_as_list : bits_as_set;
  words_ = words_for(first_flag_);
  player_mask_ = (Word{1} << (listed_ ? kFieldBits : player_bits)) - 1;
  square_of_bit_.resize(player_bits);
  for (const Square square : piece_squares) {
    bit_of_square_[square] = static_cast<int>(square_of_bit_.size());
    square_of_bit_.push_back(square);
  }
}

void PositionCodec::pack(const std::vector<Square>& pieces, Square player, Word* state) const {
  assert(std::ssize(pieces) == pieces_ && (!listed_ || std::ranges::is_sorted(pieces)));
  std::fill_n(state, words_, 0);
  set_player(state, player);
  for (int i = 0; i < pieces_; ++i) {
    if (listed_) {
      set_field(state, i + 1, pieces[i]);
    } else {
      flip(state, bit_of_square_[pieces[i]]);
    }
  }
}

void PositionCodec::move_in_list(Word* state, Square from, Square to) const {
  int at = 1;
  while (field(state, at) != from) ++at;
  for (; at < pieces_ && field(state, at + 1) < to; ++at) set_field(state, at, field(state, at + 1));
  for (; at > 1 && field(state, at - 1) > to; --at) set_field(state, at, field(state, at - 1));
  set_field(state, at, to);
}

}  // namespace levelsmith
