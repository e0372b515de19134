#include "sat/sokoban/shields.h"

namespace levelsmith::sokoban {
namespace {

// By cell: whether the line that begins there and runs `way` has a goal for a shield, and a way in behind
// it.
sat::Literals shieldable_lines(sat::LayoutFormula& formula, Direction way) {
  sat::Cnf& cnf = formula.cnf();
  const Board& drawn = formula.drawn();
  const auto floor = [&](Cell cell) { return is_inner(drawn, cell) ? -formula.solid(cell) : sat::kFalse; };
  sat::Literals shieldable(drawn.area(), sat::kFalse);
  for (int row = 0; row < drawn.height(); ++row) {
    // Of the line from the last cell on.
    sat::Literal has_way_in = sat::kFalse;
    sat::Literal has_both = sat::kFalse;
    for (Cell cell{row, way == kRight ? drawn.width() - 1 : 0}; drawn.contains(cell);
         cell = cell.step(opposite(way))) {
      if (floor(cell) == sat::kFalse) {
        has_way_in = has_both = sat::kFalse;
        continue;
      }
      const sat::Literal shields = cnf.all_of({formula.at(Piece::kGoal, cell), has_way_in});
      has_both = shieldable[drawn.index(cell)] = cnf.all_of({floor(cell), cnf.any_of({has_both, shields})});
      has_way_in =
          cnf.all_of({floor(cell), cnf.any_of({has_way_in, floor(cell.step(kUp)), floor(cell.step(kDown))})});
    }
  }
  return shieldable;
}

}  // namespace

void require_a_shield(sat::LayoutFormula& formula) {
  const Board& drawn = formula.drawn();
  if (formula.quota(Piece::kSnake) == 0 || drawn.count(Piece::kSnake) > 0) return;
  sat::Cnf& cnf = formula.cnf();
  sat::Literals some{-cnf.constraint("a box can shield a snake")};
  const sat::Literals leftwards = shieldable_lines(formula, kLeft);
  const sat::Literals rightwards = shieldable_lines(formula, kRight);
  for (const Cell cell : drawn.cells()) {
    if (!is_inner(drawn, cell)) continue;
    const sat::Literal either =
        cnf.any_of({leftwards[drawn.index(cell.step(kLeft))], rightwards[drawn.index(cell.step(kRight))]});
    some.push_back(cnf.all_of({formula.at(Piece::kSnake, cell), either}));
  }
  cnf.add(some);
}

}  // namespace levelsmith::sokoban
