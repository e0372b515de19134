#include "sat/sokoban/encoding.h"

#include <algorithm>
#include <array>

namespace levelsmith::sokoban {
namespace {

using sat::LayoutFormula;
using sat::Literal;
using sat::Literals;

// An undecided cell at the edge is wall in any closed outline. In a small room those would have most of the
// clauses.
bool is_never_floor(const LayoutFormula& formula, Cell cell) {
  return formula.solid(cell) == sat::kTrue ||
         (formula.drawn().has(cell, Piece::kUndecided) && !is_inner(formula.drawn(), cell));
}

std::vector<Cell> possible_floor(const LayoutFormula& formula) {
  std::vector<Cell> cells = formula.drawn().cells();
  std::erase_if(cells, [&](Cell cell) { return is_never_floor(formula, cell); });
  return cells;
}

void forbid_corners(LayoutFormula& formula, Literal rule) {
  for (const Cell cell : possible_floor(formula)) {
    for (const Direction across : {kLeft, kRight}) {
      for (const Direction along : {kUp, kDown}) {
        formula.cnf().add({-rule, -formula.at(Piece::kBox, cell), formula.at(Piece::kGoal, cell),
                           -formula.solid(cell.step(across)), -formula.solid(cell.step(along))});
      }
    }
  }
}

// A box against a wall can only slide along it, so it is dead if the wall runs to a corner both ways with no
// goal on the way. Listing each run of up to `kLongest` cells needs no further variables.
void forbid_wall_runs(LayoutFormula& formula, Literal rule, Direction along, Direction side) {
  constexpr int kLongest = 6;
  for (const Cell first : possible_floor(formula)) {
    Literals run{-rule, -formula.solid(first.step(opposite(along)))};
    for (int length = 1; length <= kLongest; ++length) {
      const Cell last = first.step(along, length - 1);
      if (is_never_floor(formula, last)) break;
      run.insert(run.end(), {-formula.solid(last.step(side)), formula.at(Piece::kGoal, last)});
      for (int place = 1; place < length - 1; ++place) {
        Literals clause = run;
        clause.insert(clause.end(),
                      {-formula.solid(last.step(along)), -formula.at(Piece::kBox, first.step(along, place))});
        formula.cnf().add(clause);
      }
    }
  }
}

// In a square of four cells that are each solid or a box, no box can move.
void forbid_frozen_squares(LayoutFormula& formula) {
  const Literal rule = formula.cnf().constraint("no frozen box");
  const Board& drawn = formula.drawn();
  Literals filled;
  for (const Cell cell : drawn.cells()) {
    filled.push_back(formula.cnf().any_of({formula.solid(cell), formula.at(Piece::kBox, cell)}));
  }
  const auto is_filled = [&](Cell cell) {
    return drawn.contains(cell) ? filled[drawn.index(cell)] : sat::kTrue;
  };
  for (const Cell cell : possible_floor(formula)) {
    for (const Direction across : {kLeft, kRight}) {
      for (const Direction along : {kUp, kDown}) {
        formula.cnf().add({-rule, -formula.at(Piece::kBox, cell), formula.at(Piece::kGoal, cell),
                           -is_filled(cell.step(across)), -is_filled(cell.step(along)),
                           -is_filled(cell.step(across).step(along))});
      }
    }
  }
}

// A box arrives from a neighbour, pushed from the cell beyond: one of the four ways must have both open.
void require_reachable_goals(LayoutFormula& formula) {
  const Literal rule = formula.cnf().constraint("no goal that a box cannot be pushed to");
  for (const Cell cell : possible_floor(formula)) {
    const Literal drawn_box = sat::constant(formula.drawn().has(cell, Piece::kBox));
    for (int blocked_at = 0; blocked_at < 16; ++blocked_at) {
      Literals clause{-rule, -formula.at(Piece::kGoal, cell), drawn_box};
      for (const Direction way : kDirections)
        clause.push_back(-formula.solid(cell.step(way, 1 + (blocked_at >> way & 1))));
      formula.cnf().add(clause);
    }
  }
}

}  // namespace

void arrange_goals(LayoutFormula& formula, RoomStyle::Goals goals) {
  if (goals == RoomStyle::Goals::kAny || formula.quota(Piece::kGoal) < 2) return;
  const bool together = goals == RoomStyle::Goals::kTogether;
  const Literal rule =
      formula.cnf().constraint(together ? "every goal is next to another" : "the goals are scattered");
  if (together) formula.require_connected("the goals are together", Piece::kGoal);
  for (const Cell cell : possible_floor(formula)) {
    const auto goal_at = [&](int rows, int columns) {
      return formula.at(Piece::kGoal, {cell.row + rows, cell.column + columns});
    };
    if (together) {
      formula.cnf().add(
          {-rule, -goal_at(0, 0), goal_at(0, 1), goal_at(0, -1), goal_at(1, 0), goal_at(-1, 0)});
      continue;
    }
    for (const Literal near :
         {goal_at(0, 1), goal_at(0, 2), goal_at(1, -1), goal_at(1, 0), goal_at(1, 1), goal_at(2, 0)}) {
      formula.cnf().add({-rule, -goal_at(0, 0), -near});
    }
  }
}

void add_box_constraints(LayoutFormula& formula) {
  const Literal no_dead_cell = formula.cnf().constraint("no box on a dead cell");
  forbid_corners(formula, no_dead_cell);
  for (const Direction side : kDirections)
    forbid_wall_runs(formula, no_dead_cell, side % 2 == 0 ? kDown : kRight, side);
  forbid_frozen_squares(formula);
  require_reachable_goals(formula);
}

}  // namespace levelsmith::sokoban
