#pragma once

#include <algorithm>
#include <array>
#include <type_traits>
#include <vector>

#include "levels/board.h"
#include "verify/grid/bitboard.h"

namespace levelsmith {

// Numbers the cells of the smallest rectangle around a board's floor. Walls need no squares of their own, so
// a 10 x 10 level fits one machine word.
class FloorPlan {
 public:
  // Floor is every cell that holds none of `solid`.
  explicit FloorPlan(const Board& board, PieceSet solid = kFixed);

  int width() const { return width_; }
  int squares() const { return width_ * height_; }
  int words() const { return (squares() + 63) / 64; }

  Square square(Cell cell) const;  // kNoSquare off the floor.
  Cell cell(Square square) const { return {origin_.row + square / width_, origin_.column + square % width_}; }
  std::vector<Square> squares_with(const Board& board, Piece piece) const;

  const std::vector<Square>& floor() const { return floor_; }
  // The floor beside each snake: where its sight begins.
  const std::vector<Square>& beside_snakes() const { return beside_snakes_; }

  int offset(Direction direction) const { return offsets_[direction]; }
  // The neighbour of a floor square, or kNoSquare if that is not floor.
  Square next(Square square, Direction direction) const {
    return exits_[square] >> direction & 1 ? square + offsets_[direction] : kNoSquare;
  }

  // Where a lone box gets to when it is pushed, or pulled, one square; kNoSquare if a wall stops it or the
  // player.
  Square after_push(Square box, Direction way) const {
    return next(box, opposite(way)) == kNoSquare ? kNoSquare : next(box, way);
  }
  Square after_pull(Square box, Direction way) const {
    const Square to = next(box, way);
    return to == kNoSquare || next(to, way) == kNoSquare ? kNoSquare : to;
  }

  // The way from a square to its neighbour.
  Direction direction(Square from, Square to) const;

 private:
  static constexpr std::uint8_t kIsFloor = 1 << 4;

  Cell origin_;
  int width_ = 0;
  int height_ = 0;
  std::array<int, 4> offsets_{};
  std::vector<std::uint8_t> exits_;  // A bit for each direction, and kIsFloor.
  std::vector<Square> floor_;
  std::vector<Square> beside_snakes_;
};

inline bool needs_wide_bitboard(const FloorPlan& plan) {
  return plan.width() >= 64 || plan.words() > 6;
}

// Calls `work.template operator()<Bits>()` with the smallest bitboard that holds the plan. Code that gains
// little from the smallest ones compiles sooner without them.
template <int LeastWords = 1, class Work>
auto with_bitboard_for(const FloorPlan& plan, Work&& work) {
  if (needs_wide_bitboard(plan)) return work.template operator()<Bitboard<kWideWords>>();
  if (plan.words() <= 1) return work.template operator()<Bitboard<std::max(1, LeastWords)>>();
  if (plan.words() <= 2) return work.template operator()<Bitboard<std::max(2, LeastWords)>>();
  if (plan.words() <= 4) return work.template operator()<Bitboard<std::max(4, LeastWords)>>();
  return work.template operator()<Bitboard<6>>();
}

}  // namespace levelsmith
