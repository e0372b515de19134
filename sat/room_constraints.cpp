#include "sat/room_constraints.h"

#include <fmt/format.h>

#include <algorithm>

#include "sat/cardinality.h"

namespace levelsmith::sat {
namespace {

void forbid_open_rectangles(LayoutFormula& formula, Literal rule, int height, int width, bool spares_goals) {
  const Board& drawn = formula.drawn();
  for (const Cell corner : drawn.cells()) {
    if (!drawn.contains({corner.row + height, corner.column + width}) || corner.row == 0 ||
        corner.column == 0)
      continue;
    Literals clause{-rule};
    bool undecided = false;
    for (int i = 0; i < height * width; ++i) {
      const Cell cell{corner.row + i / width, corner.column + i % width};
      clause.push_back(formula.solid(cell));
      if (spares_goals) clause.push_back(formula.at(Piece::kGoal, cell));
      undecided = undecided || drawn.has(cell, Piece::kUndecided);
    }
    if (undecided) formula.cnf().add(clause);
  }
}

void require_snakes_to_watch(LayoutFormula& formula) {
  if (formula.quota(Piece::kSnake) == 0) return;
  const Literal rule = formula.cnf().constraint("every snake has floor to watch");
  for (const Cell cell : formula.drawn().cells()) {
    if (formula.drawn().has(cell, Piece::kSnake)) continue;
    formula.cnf().add({-rule, -formula.at(Piece::kSnake, cell), -formula.solid(cell.step(kLeft)),
                       -formula.solid(cell.step(kRight))});
  }
}

void require_symmetry(LayoutFormula& formula, const RoomStyle& style) {
  if (style.symmetry == RoomStyle::Symmetry::kNone) return;
  const Literal rule = formula.cnf().constraint("symmetric walls");
  const auto wall = [&](Cell cell) {
    return formula.drawn().has(cell, Piece::kOutside) ? kTrue : formula.at(Piece::kWall, cell);
  };
  for (const Cell cell : formula.drawn().cells()) {
    const Cell twin = style.twin(formula.drawn(), cell);
    formula.cnf().add({-rule, -wall(cell), wall(twin), formula.at(Piece::kExit, twin)});
  }
}

// Every cell of floor lies in an open square of four.
void forbid_corridors(LayoutFormula& formula) {
  const Literal rule = formula.cnf().constraint("no corridor one cell wide");
  for (const Cell cell : formula.drawn().find(Piece::kUndecided)) {
    Literals clause{-rule, formula.solid(cell)};
    for (const Direction across : {kLeft, kRight}) {
      for (const Direction along : {kUp, kDown}) {
        clause.push_back(
            formula.cnf().all_of({-formula.solid(cell.step(across)), -formula.solid(cell.step(along)),
                                  -formula.solid(cell.step(across).step(along))}));
      }
    }
    formula.cnf().add(clause);
  }
}

void require_floor(LayoutFormula& formula, const RoomStyle& style) {
  const int least = style.least_floor(formula.drawn());
  if (least == 0) return;
  const Literal rule = formula.cnf().constraint(fmt::format("at least {} cells of floor", least));
  Literals floor;
  for (const Cell cell : inside_cells(formula.drawn())) floor.push_back(-formula.solid(cell));
  require_at_least(formula.cnf(), rule, floor, least);
}

}  // namespace

void add_room_constraints(LayoutFormula& formula, const RoomStyle& style,
                          const std::vector<Piece>& purposes) {
  require_closed_outline(formula);
  formula.require_connected("all floor is connected", std::nullopt);
  if (!style.allows_halls) forbid_halls(formula, style.halls(), style.spares_goals());
  require_floor(formula, style);
  if (!style.allows_dead_ends) forbid_dead_ends(formula, purposes);
  require_snakes_to_watch(formula);
  require_symmetry(formula, style);
  if (style.openness == RoomStyle::Openness::kOpen) forbid_corridors(formula);
}

void require_closed_outline(LayoutFormula& formula) {
  const Literal rule = formula.cnf().constraint("a closed outline");
  for (const Cell cell : formula.drawn().find(Piece::kUndecided)) {
    if (is_inner(formula.drawn(), cell)) continue;
    formula.cnf().add({-rule, formula.at(Piece::kWall, cell), formula.at(Piece::kExit, cell)});
  }
}

void forbid_halls(LayoutFormula& formula, const std::vector<RoomStyle::Hall>& halls, bool spares_goals) {
  const Literal rule =
      formula.cnf().constraint(fmt::format("no open hall of {} x {} cells", halls[0].height, halls[0].width));
  for (const RoomStyle::Hall hall : halls)
    forbid_open_rectangles(formula, rule, hall.height, hall.width, spares_goals);
}

void forbid_dead_ends(LayoutFormula& formula, const std::vector<Piece>& purposes) {
  const Literal rule = formula.cnf().constraint("no useless dead end");
  for (const Cell cell : formula.drawn().find(Piece::kUndecided)) {
    Literals excuses{-rule, formula.solid(cell)};
    for (const Piece piece : purposes) excuses.push_back(formula.at(piece, cell));
    for (const Direction way : kDirections) excuses.push_back(formula.at(Piece::kExit, cell.step(way)));
    for (const Direction way_in : kDirections) {
      Literals clause = excuses;
      for (const Direction way : kDirections) {
        if (way != way_in) clause.push_back(-formula.solid(cell.step(way)));
      }
      formula.cnf().add(clause);
    }
  }
}

}  // namespace levelsmith::sat
