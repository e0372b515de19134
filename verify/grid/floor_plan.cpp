#include "verify/grid/floor_plan.h"

#include <algorithm>
#include <cassert>

namespace levelsmith {

FloorPlan::FloorPlan(const Board& board, PieceSet solid) : origin_{board.height(), board.width()} {
  std::vector<Cell> cells = board.cells();
  std::erase_if(cells, [&](Cell cell) { return board.has_any(cell, solid); });
  for (const Cell cell : cells)
    origin_ = {std::min(origin_.row, cell.row), std::min(origin_.column, cell.column)};
  for (const Cell cell : cells) {
    height_ = std::max(height_, cell.row - origin_.row + 1);
    width_ = std::max(width_, cell.column - origin_.column + 1);
  }
  offsets_ = {-1, -width_, 1, width_};
  exits_.resize(squares());
  floor_.reserve(cells.size());
  for (const Cell cell : cells) {
    const Square here = (cell.row - origin_.row) * width_ + cell.column - origin_.column;
    floor_.push_back(here);
    exits_[here] = kIsFloor;
    for (const Direction direction : kDirections) {
      if (!board.has_any(cell.step(direction), solid))
        exits_[here] |= static_cast<std::uint8_t>(1 << direction);
    }
    if (board.has(cell.step(kLeft), Piece::kSnake) || board.has(cell.step(kRight), Piece::kSnake)) {
      beside_snakes_.push_back(here);
    }
  }
}

Square FloorPlan::square(Cell cell) const {
  const int row = cell.row - origin_.row;
  const int column = cell.column - origin_.column;
  if (row < 0 || row >= height_ || column < 0 || column >= width_) return kNoSquare;
  return exits_[row * width_ + column] & kIsFloor ? row * width_ + column : kNoSquare;
}

Direction FloorPlan::direction(Square from, Square to) const {
  const auto* found = std::ranges::find_if(kDirections, [&](Direction way) { return next(from, way) == to; });
  assert(found != kDirections.end());
  return *found;
}

std::vector<Square> FloorPlan::squares_with(const Board& board, Piece piece) const {
  std::vector<Square> found;
  for (const Cell cell : board.find(piece)) {
    if (square(cell) != kNoSquare) found.push_back(square(cell));
  }
  return found;
}

}  // namespace levelsmith
