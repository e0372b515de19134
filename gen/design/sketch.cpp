#include "gen/design/sketch.h"

#include <algorithm>
#include <array>

namespace levelsmith {
namespace {

struct Shape {
  int height;
  int width;
  bool has_pillar = false;
};

// Small yards give room to turn, and rings round a pillar let the player get behind a box.
constexpr std::array<Shape, 10> kShapes{
    {{2, 2}, {2, 2}, {2, 3}, {3, 2}, {1, 3}, {3, 1}, {1, 2}, {2, 1}, {3, 3, true}, {3, 3, true}}};

class RoomSketcher {
 public:
  RoomSketcher(const Board& drawn, const RoomStyle& style, Random& random)
      : drawn_(drawn), style_(style), halls_(style.halls()), board_(drawn), random_(random) {
    for (const Cell cell : drawn.cells()) {
      if (drawn.has(cell, Piece::kUndecided)) board_.set(cell, set_of(Piece::kWall));
      if (can_carve(cell)) undecided_.push_back(cell);
      if (!board_.has_any(cell, kFixed)) floor_.push_back(cell);
    }
  }

  Board grow(int floor) {
    for (int tries = floor * 8; tries > 0 && std::ssize(floor_) < floor && !undecided_.empty(); --tries) {
      const Shape shape = random_.pick(kShapes);
      if (style_.openness == RoomStyle::Openness::kOpen &&
          (shape.has_pillar || std::min(shape.height, shape.width) == 1))
        continue;
      const Cell anchor = floor_.empty() ? first_cell() : random_.pick(floor_);
      const Cell joint = floor_.empty() ? anchor : anchor.step(random_.pick(kDirections));
      const Cell corner{joint.row - random_.below(shape.height), joint.column - random_.below(shape.width)};
      if (can_carve(joint)) stamp(shape, corner, joint);
    }
    return board_;
  }

 private:
  // A symmetric room starts in the middle, so that its halves meet.
  Cell first_cell() {
    Cell cell = random_.pick(undecided_);
    if (style_.symmetry != RoomStyle::Symmetry::kNone) cell.column = drawn_.width() / 2;
    if (style_.symmetry == RoomStyle::Symmetry::kRotate) cell.row = drawn_.height() / 2;
    return cell;
  }

  bool can_carve(Cell cell) const {
    return drawn_.has(cell, Piece::kUndecided) && board_.has(cell, Piece::kWall) && is_inner(drawn_, cell);
  }

  void stamp(Shape shape, Cell corner, Cell joint) {
    const Cell pillar = shape.has_pillar ? Cell{corner.row + 1, corner.column + 1} : Cell{-1, -1};
    if (pillar == joint) return;
    const std::size_t before = floor_.size();
    bool fits = true;
    for (int i = 0; fits && i < shape.height * shape.width; ++i) {
      const Cell cell{corner.row + i / shape.width, corner.column + i % shape.width};
      if (cell == pillar) continue;
      for (const Cell place : {cell, style_.twin(drawn_, cell)}) {
        if (!can_carve(place)) continue;
        board_.set(place, 0);
        floor_.push_back(place);
        fits = fits && !makes_hall(place);
      }
      fits = fits && !board_.has_any(cell, kFixed);
    }
    for (; !fits && floor_.size() > before; floor_.pop_back())
      board_.set(floor_.back(), set_of(Piece::kWall));
  }

  bool makes_hall(Cell cell) const {
    return std::ranges::any_of(
        halls_, [&](RoomStyle::Hall hall) { return lies_in_open(cell, hall.height, hall.width); });
  }

  bool lies_in_open(Cell cell, int height, int width) const {
    for (int place = 0; place < height * width; ++place) {
      const Cell corner{cell.row - place / width, cell.column - place % width};
      bool open = true;
      for (int i = 0; open && i < height * width; ++i) {
        open = !board_.has_any({corner.row + i / width, corner.column + i % width}, kFixed);
      }
      if (open) return true;
    }
    return false;
  }

  const Board& drawn_;
  const RoomStyle& style_;
  std::vector<RoomStyle::Hall> halls_;
  Board board_;
  Random& random_;
  std::vector<Cell> undecided_;
  std::vector<Cell> floor_;
};

}  // namespace

Board sketch_room(const Board& drawn, const RoomStyle& style, int floor, Random& random) {
  return RoomSketcher(drawn, style, random).grow(floor);
}

void sketch_goal_area(Board& sketch, int goals, Random& random) {
  std::vector<Cell> frontier = sketch.find(Piece::kGoal);
  goals -= static_cast<int>(frontier.size());
  if (frontier.empty()) frontier = sketch.cells();
  for (int tries = sketch.area() * 4; goals > 0 && tries > 0; --tries) {
    const Cell cell = random.pick(frontier).step(random.pick(kDirections));
    if (sketch.at(cell) != 0) continue;
    sketch.add(cell, Piece::kGoal);
    frontier = sketch.find(Piece::kGoal);
    --goals;
  }
}

void sketch_exit(const Board& drawn, Board& sketch, Random& random) {
  std::vector<Cell> doors = drawn.find(Piece::kUndecided);
  std::erase_if(doors, [&](Cell cell) {
    const auto is_floor = [&](Direction way) { return !sketch.has_any(cell.step(way), kFixed); };
    return !sketch.has(cell, Piece::kWall) || std::ranges::count_if(kDirections, is_floor) != 1;
  });
  if (!doors.empty()) sketch.set(random.pick(doors), set_of(Piece::kExit));
}

void scatter_pieces(Board& board, const std::vector<sat::Quota>& quotas, Random& random) {
  std::vector<Cell> free = board.cells();
  std::erase_if(free, [&](Cell cell) { return board.at(cell) != 0; });
  random.shuffle(free);
  std::vector<Cell> players = board.find(Piece::kPlayer);
  std::vector<Cell> snakes = board.find(Piece::kSnake);
  const auto suits = [&](Piece piece, Cell cell) {
    const auto in_row = [&](Cell other) { return other.row == cell.row; };
    const auto in_line = [&](Cell other) { return other.row == cell.row || other.column == cell.column; };
    if (piece == Piece::kPlayer) return std::ranges::none_of(snakes, in_line);
    return piece != Piece::kSnake ||
           (std::ranges::none_of(snakes, in_row) && std::ranges::none_of(players, in_line));
  };
  for (const sat::Quota& quota : quotas) {
    int missing = quota.count - board.count(quota.piece);
    for (auto cell = free.begin(); missing > 0 && cell != free.end(); ++cell) {
      if (board.at(*cell) != 0 || !suits(quota.piece, *cell)) continue;
      board.add(*cell, quota.piece);
      if (quota.piece == Piece::kPlayer) players.push_back(*cell);
      if (quota.piece == Piece::kSnake) snakes.push_back(*cell);
      --missing;
    }
  }
}

}  // namespace levelsmith
