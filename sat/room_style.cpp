#include "sat/room_style.h"

#include <algorithm>

namespace levelsmith {

std::vector<Cell> inside_cells(const Board& drawn) {
  std::vector<Cell> cells = drawn.cells();
  std::erase_if(cells, [&](Cell cell) {
    return std::ranges::any_of(cells_around(cell),
                               [&](Cell near) { return drawn.has(near, Piece::kOutside); });
  });
  return cells;
}

int RoomStyle::least_floor(const Board& drawn) const {
  constexpr int kUsualFill = 35;
  if (!fill && !uses_the_board) return 0;
  std::vector<Cell> cells = inside_cells(drawn);
  // What nobody asked for must not conflict with a template's walls.
  if (!fill) std::erase_if(cells, [&](Cell cell) { return drawn.has_any(cell, kFixed); });
  return (static_cast<int>(cells.size()) * fill.value_or(kUsualFill) + 99) / 100;
}

}  // namespace levelsmith
