#pragma once

#include <optional>
#include <vector>

#include "sat/layout_formula.h"
#include "sat/room_style.h"
#include "support/random.h"

namespace levelsmith::maze {

// Changes a maze by small steps, which are aimed at its solution. The maze may still lack rocks and snakes.
class Mason {
 public:
  Mason(sat::LayoutFormula formula, const RoomStyle& style, Random& random, Budget& budget);

  const Board& drawn() const { return formula_.drawn(); }
  int missing(const Board& maze, Piece piece) const { return formula_.quota(piece) - maze.count(piece); }
  // Without those of the pieces that are not drawn.
  Board without(Board maze, Piece piece) const;

  // A changed maze with no dead end or cut-off floor, or nothing. The `idle` pieces are the first to move.
  std::optional<Board> change(const Board& maze, const std::vector<Cell>& steps,
                              const std::vector<Cell>& idle);
  // Whether the formula has a model with these walls and pieces, and any that are missing.
  bool allows(const Board& maze);

 private:
  bool is_undecided(Cell cell) const {
    return drawn().has(cell, Piece::kUndecided) && is_inner(drawn(), cell);
  }
  bool may_hold(Piece piece, Cell cell) const { return !sat::is_constant(formula_.at(piece, cell)); }
  void lift(Board& maze, Cell cell) const;
  bool carve(Board& maze, Cell cell) const;
  bool build(Board& maze, Cell cell) const;
  bool put(Board& maze, Piece piece, Cell cell) const;
  bool take_up(Board& maze, Piece piece, const std::vector<Cell>& idle);
  std::optional<Cell> pick_movable(const Board& maze, Piece piece);
  bool tidy(Board& maze) const;

  bool dig(Board& maze, Cell from);
  bool shift(Board& maze, Piece piece, Cell anywhere);
  bool pull_rock(Board& maze);
  bool bait(Board& maze);
  bool move_exit(Board& maze);
  bool guard(Board& maze, Cell step, const std::vector<Cell>& idle);

  sat::LayoutFormula formula_;
  sat::Solver solver_;
  RoomStyle style_;
  Random& random_;
};

}  // namespace levelsmith::maze
