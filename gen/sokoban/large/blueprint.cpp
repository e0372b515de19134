#include "gen/sokoban/large/blueprint.h"

#include <algorithm>

#include "gen/design/sketch.h"

namespace levelsmith::sokoban {
namespace {

template <class Test>
bool any_cell(Rectangle area, Test test) {
  for (int row = 0; row < area.height; ++row) {
    for (int column = 0; column < area.width; ++column) {
      if (test(Cell{area.corner.row + row, area.corner.column + column})) return true;
    }
  }
  return false;
}

}  // namespace

std::vector<Cell> Rectangle::cells() const {
  std::vector<Cell> all;
  all.reserve(std::max(0, area()));
  for (int i = 0; i < area(); ++i) all.push_back({corner.row + i / width, corner.column + i % width});
  return all;
}

Rectangle Rectangle::grown(Direction way, int lines) const {
  Rectangle result = *this;
  (way % 2 == 0 ? result.width : result.height) += lines;
  if (way < kRight) result.corner = corner.step(way, lines);
  return result;
}

Rectangle Rectangle::edge(Direction way) const {
  return grown(opposite(way), 1 - (way % 2 == 0 ? width : height));
}

Blueprint::Blueprint(const Board& drawn, const RoomStyle& style)
    : style_(&style), board_(drawn), undecided_(drawn.area()) {
  const auto is_free = [&](Cell cell) { return drawn.has(cell, Piece::kUndecided) && is_inner(drawn, cell); };
  for (const Cell cell : drawn.cells()) {
    const Cell twin = style.twin(drawn, cell);
    undecided_[drawn.index(cell)] = is_free(cell) && is_free(twin);
    const bool mirrors_floor = is_free(cell) && !drawn.has_any(twin, kFixed | set_of(Piece::kUndecided));
    if (drawn.has(cell, Piece::kUndecided)) board_.set(cell, mirrors_floor ? 0 : set_of(Piece::kWall));
    floor_ += is_floor(cell);
  }
}

std::vector<Cell> Blueprint::floor_cells() const {
  std::vector<Cell> cells = board_.cells();
  std::erase_if(cells, [&](Cell cell) { return !is_floor(cell); });
  return cells;
}

bool Blueprint::is_all_floor(Rectangle area) const {
  return !any_cell(area, [&](Cell cell) { return !is_floor(cell); });
}

bool Blueprint::has_floor(Rectangle area) const {
  return any_cell(area, [&](Cell cell) { return is_floor(cell); });
}

bool Blueprint::has_goal(Rectangle area) const {
  return any_cell(area, [&](Cell cell) { return board_.has(cell, Piece::kGoal); });
}

bool Blueprint::is_in_a_room(Cell cell) const {
  return std::ranges::any_of(kDirections, [&](Direction way) {
    return is_all_floor(Rectangle{cell}.grown(way).grown(turned(way)));
  });
}

int Blueprint::exits(Cell cell) const {
  return static_cast<int>(
      std::ranges::count_if(kDirections, [&](Direction way) { return is_floor(cell.step(way)); }));
}

bool Blueprint::can_dig(Cell cell) const {
  return is_undecided(cell) && !is_floor(cell);
}

bool Blueprint::can_wall(Cell cell) const {
  return is_undecided(cell) && board_.at(cell) == 0 && board_.at(style_->twin(board_, cell)) == 0;
}

void Blueprint::dig(Cell cell) {
  for (const Cell image : {cell, style_->twin(board_, cell)}) {
    if (!can_dig(image)) return;
    board_.set(image, 0);
    ++floor_;
  }
}

void Blueprint::wall(Cell cell) {
  if (!can_wall(cell)) return;
  for (const Cell image : {cell, style_->twin(board_, cell)}) {
    floor_ -= is_floor(image);
    board_.set(image, set_of(Piece::kWall));
  }
}

void Blueprint::settle(Cell cell) {
  if (!board_.contains(cell)) return;
  for (const Cell image : {cell, style_->twin(board_, cell)}) undecided_[board_.index(image)] = false;
}

}  // namespace levelsmith::sokoban
