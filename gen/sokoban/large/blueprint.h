#pragma once

#include <vector>

#include "gen/sokoban/large/turned.h"
#include "levels/board.h"
#include "sat/room_style.h"

namespace levelsmith::sokoban {

struct Rectangle {
  Cell corner;
  int height = 1;
  int width = 1;

  int area() const { return height * width; }
  bool contains(Cell cell) const {
    return cell.row >= corner.row && cell.row < corner.row + height && cell.column >= corner.column &&
           cell.column < corner.column + width;
  }
  std::vector<Cell> cells() const;
  // With so many more lines on that side; fewer if negative.
  Rectangle grown(Direction way, int lines = 1) const;
  Rectangle with_rim() const { return {{corner.row - 1, corner.column - 1}, height + 2, width + 2}; }
  // Its last line on that side.
  Rectangle edge(Direction way) const;
};

// A sketch of a large level while it is being dug. Only undecided cells change, each together with its twin
// under the symmetry.
class Blueprint {
 public:
  Blueprint(const Board& drawn, const RoomStyle& style);

  const Board& board() const { return board_; }
  const RoomStyle& style() const { return *style_; }
  int floor() const { return floor_; }
  std::vector<Cell> floor_cells() const;

  bool is_floor(Cell cell) const { return !board_.has_any(cell, kFixed); }
  bool is_all_floor(Rectangle area) const;
  bool has_floor(Rectangle area) const;
  bool has_goal(Rectangle area) const;
  // Whether it lies in an open square of four, and so in no corridor.
  bool is_in_a_room(Cell cell) const;
  // The floor beside a cell: 0 to 4.
  int exits(Cell cell) const;

  bool can_dig(Cell cell) const;
  bool can_wall(Cell cell) const;
  // These do nothing where they cannot.
  void dig(Cell cell);
  void wall(Cell cell);
  // From now on the cell stays as it is.
  void settle(Cell cell);
  void add_goal(Cell cell) { board_.add(cell, Piece::kGoal); }

 private:
  bool is_undecided(Cell cell) const { return board_.contains(cell) && undecided_[board_.index(cell)]; }

  const RoomStyle* style_;
  Board board_;
  std::vector<bool> undecided_;
  int floor_ = 0;
};

}  // namespace levelsmith::sokoban
