#include "verify/sokoban/room/symmetries.h"

#include <algorithm>
#include <utility>

namespace levelsmith::sokoban {

std::vector<std::vector<Square>> symmetries_of(const Room& room) {
  const int width = room.plan.width();
  const int height = room.plan.squares() / width;
  std::vector<Square> region;
  const auto is_free = [&](Cell cell) { return !room.board.has_any(cell, kFixed | set_of(Piece::kBox)); };
  for (const Cell cell : room.board.flood(room.plan.cell(room.player), is_free))
    region.push_back(room.plan.square(cell));
  std::ranges::sort(region);
  std::vector<std::vector<Square>> found;
  for (int kind = 0; kind < (width == height && room.plan.beside_snakes().empty() ? 8 : 4); ++kind) {
    std::vector<Square> image(room.plan.squares());
    for (Square square = 0; square < room.plan.squares(); ++square) {
      int row = kind & 1 ? height - 1 - square / width : square / width;
      int column = kind & 2 ? width - 1 - square % width : square % width;
      if (kind & 4) std::swap(row, column);
      image[square] = row * width + column;
    }
    const auto keeps = [&](const std::vector<Square>& squares) {
      return std::ranges::all_of(
          squares, [&](Square square) { return std::ranges::binary_search(squares, image[square]); });
    };
    if (keeps(room.plan.floor()) && keeps(room.boxes) && keeps(room.goals) && keeps(region) &&
        keeps(room.plan.beside_snakes()) && keeps(room.live))
      found.push_back(std::move(image));
  }
  return found;
}

}  // namespace levelsmith::sokoban
