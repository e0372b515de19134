#include "levels/snakes.h"

namespace levelsmith {

std::vector<Cell> line_of_sight(const Board& board, Cell snake, Direction direction, PieceSet blockers) {
  std::vector<Cell> seen;
  for (Cell cell = snake.step(direction); !board.has_any(cell, blockers); cell = cell.step(direction)) {
    seen.push_back(cell);
  }
  return seen;
}

std::optional<Cell> watcher(const Board& board, Cell cell, PieceSet blockers) {
  for (const Direction direction : {kLeft, kRight}) {
    Cell end = cell.step(direction);
    while (!board.has_any(end, blockers)) end = end.step(direction);
    if (board.has(end, Piece::kSnake)) return end;
  }
  return std::nullopt;
}

Board with_snakes_as_walls(Board board) {
  for (const Cell snake : board.find(Piece::kSnake)) board.set(snake, set_of(Piece::kWall));
  return board;
}

}  // namespace levelsmith
