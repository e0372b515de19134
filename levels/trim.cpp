#include "levels/trim.h"

#include <algorithm>

namespace levelsmith {

Rows without_buried_walls(const Rows& rows, Legend legend) {
  const Board board(rows, legend);
  const auto is_open = [&](Cell cell) { return !board.has_any(cell, set_of(Piece::kWall, Piece::kOutside)); };
  std::vector<Cell> inside = board.flood(board.find(Piece::kPlayer)[0], [&](Cell cell) {
    return is_open(cell) && !board.has_any(cell, set_of(Piece::kExit, Piece::kSnake));
  });
  std::ranges::copy_if(board.cells(), std::back_inserter(inside),
                       [&](Cell cell) { return is_open(cell) && board.at(cell) != 0; });
  Board trimmed(board.width(), board.height(), set_of(Piece::kOutside));
  for (const Cell cell : inside) {
    for (int i = 0; i < 9; ++i) {
      const Cell near{cell.row - 1 + i / 3, cell.column - 1 + i % 3};
      if (board.contains(near)) trimmed.set(near, board.at(near));
    }
  }
  int indent = board.width();
  for (const Cell cell : board.cells()) {
    if (!trimmed.has(cell, Piece::kOutside)) indent = std::min(indent, cell.column);
  }
  Rows kept = trimmed.rows(legend);
  while (kept.back().empty()) kept.pop_back();
  kept.erase(kept.begin(), std::ranges::find_if_not(kept, &std::string::empty));
  for (std::string& row : kept) row.erase(0, indent);
  return kept;
}

}  // namespace levelsmith
