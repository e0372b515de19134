#include "sat/sokoban/architecture.h"

#include <algorithm>

#include "sat/cardinality.h"
#include "support/text.h"

namespace levelsmith::sokoban {
namespace {

using sat::LayoutFormula;
using sat::Literal;
using sat::Literals;

// Floor between two walls, with floor before and behind it. A corridor is a row of doors.
Literal door_at(LayoutFormula& formula, Cell cell) {
  const auto passes = [&](Direction along, Direction across) {
    return formula.cnf().all_of({-formula.solid(cell), -formula.solid(cell.step(along)),
                                 -formula.solid(cell.step(opposite(along))), formula.solid(cell.step(across)),
                                 formula.solid(cell.step(opposite(across)))});
  };
  const Literal sideways = passes(kLeft, kUp);
  return formula.cnf().any_of({sideways, passes(kUp, kLeft)});
}

// A wall with floor all round it, which is a loop for the player.
Literal pillar_at(LayoutFormula& formula, Cell cell) {
  Literals parts{formula.solid(cell)};
  for (const Cell near : cells_around(cell)) parts.push_back(-formula.solid(near));
  return formula.cnf().all_of(parts);
}

// A goal to which every push comes over another goal, so it has to be filled before one of those.
Literal deep_goal_at(LayoutFormula& formula, Cell cell) {
  Literals parts{formula.at(Piece::kGoal, cell)};
  for (const Direction way : kDirections) {
    Literals blocked;
    for (const Cell near : {cell.step(way), cell.step(way, 2)})
      blocked.insert(blocked.end(), {formula.solid(near), formula.at(Piece::kGoal, near)});
    parts.push_back(formula.cnf().any_of(blocked));
  }
  return formula.cnf().all_of(parts);
}

void require_some(LayoutFormula& formula, int count, std::string_view noun, const std::vector<Cell>& cells,
                  Literal (*at)(LayoutFormula&, Cell)) {
  if (count == 0) return;
  Literals found;
  found.reserve(cells.size());
  for (const Cell cell : cells) found.push_back(at(formula, cell));
  require_at_least(formula.cnf(), formula.cnf().constraint("at least " + counted(count, noun)), found, count);
}

}  // namespace

void add_architecture(LayoutFormula& formula, const RoomStyle& style) {
  constexpr int kCellsPerDoor = 60;
  constexpr int kCellsPerPillar = 130;
  constexpr int kGoalsPerDeepOne = 4;
  constexpr int kFillOfAHall = 80;
  const Board& drawn = formula.drawn();
  const std::vector<Cell> cells = inside_cells(drawn);
  const auto is_undecided = [&](Cell cell) {
    return drawn.has(cell, Piece::kUndecided) && std::ranges::binary_search(cells, cell);
  };
  const auto space = static_cast<int>(std::ranges::count_if(cells, [&](Cell cell) {
    return is_undecided(cell) && std::ranges::all_of(cells_around(cell), is_undecided);
  }));
  if (style.fill.value_or(0) > kFillOfAHall) return;
  if (style.openness != RoomStyle::Openness::kOpen)
    require_some(formula, space / kCellsPerDoor, "door", cells, door_at);
  require_some(formula, space / kCellsPerPillar, "pillar", cells, pillar_at);
  const int goals = formula.quota(Piece::kGoal);
  if (style.goals == RoomStyle::Goals::kTogether && drawn.count(Piece::kGoal) == 0 && space >= 2 * goals)
    require_some(formula, goals / kGoalsPerDeepOne, "buried goal", cells, deep_goal_at);
}

}  // namespace levelsmith::sokoban
