#include "levels/picture.h"

#include "levels/snakes.h"

namespace levelsmith {
namespace {

// Leaving out solid masonry lets the room fill the picture.
bool is_buried(const Board& board, Cell cell) {
  for (int row = cell.row - 1; row <= cell.row + 1; ++row) {
    for (int column = cell.column - 1; column <= cell.column + 1; ++column) {
      if (!board.has_any({row, column}, set_of(Piece::kWall, Piece::kOutside))) return false;
    }
  }
  return true;
}

}  // namespace

Picture picture_of(const Board& board, std::string_view box_art) {
  Picture picture;
  std::vector<bool> inside(board.area());
  const auto is_floor = [&](Cell cell) { return !board.has_any(cell, kFixed | set_of(Piece::kExit)); };
  for (const Cell cell : board.flood(board.find(Piece::kPlayer)[0], is_floor))
    inside[board.index(cell)] = true;
  const char* exit = board.count(Piece::kKey) > 0 ? "exit" : "exit-open";
  const bool has_snakes = board.count(Piece::kSnake) > 0;

  for (const Cell cell : board.cells()) {
    const auto draw_if = [&](bool present, std::string_view art) {
      if (present) picture.sprites.push_back({std::string(art), cell});
    };
    if (board.has(cell, Piece::kOutside) || is_buried(board, cell)) continue;
    if (inside[board.index(cell)] || board.at(cell) != 0)
      picture.ground.push_back({board.has(cell, Piece::kWall) ? "wall" : "floor", cell});
    draw_if(has_snakes && !board.has_any(cell, kBlocksSight) && watcher(board, cell), "sight");
    draw_if(board.has(cell, Piece::kGoal), "goal");
    draw_if(board.has(cell, Piece::kExit), exit);
    draw_if(board.has(cell, Piece::kKey), "key");
    draw_if(board.has(cell, Piece::kSnake), "snake");
    draw_if(board.has(cell, Piece::kBox), board.has(cell, Piece::kGoal) ? "box-home" : box_art);
    draw_if(board.has(cell, Piece::kPlayer), board.has(cell, Piece::kGoal) ? "player-home" : "player");
  }
  return picture;
}

}  // namespace levelsmith
