#pragma once

#include <optional>
#include <string>

#include "sat/layout_formula.h"
#include "sat/room_constraints.h"
#include "sat/solver.h"
#include "support/random.h"

namespace levelsmith::sat {

// Draws models of a room formula from one incremental solver. Left alone, a solver returns the same dull
// model again and again, so each call steers it with assumptions. They settle the walls and every kept piece,
// so the version of the solver does not matter. Its limits are in conflicts, never in seconds.
class RoomSampler {
 public:
  RoomSampler(LayoutFormula formula, Budget& budget);

  LayoutFormula& formula() { return formula_; }

  // The constraints that conflict, in words, if the formula is soon found to have no model.
  std::optional<std::string> find_conflict();

  // A model with the sketch's walls and pieces, as far as the constraints allow. Those of the `kept` pieces
  // that the sketch cannot place go on random cells.
  std::optional<Board> nearest(const Board& sketch, PieceSet kept, Random& random);

  // A model that meets `demands`, and keeps the walls and the `kept` pieces of `layout` except for a few
  // repairs, made as near to `centre` as possible.
  std::optional<Board> changed(const Board& layout, PieceSet kept, const Literals& demands, Cell centre);

  bool admits(const Board& board);
  // Whether the pieces that the board lacks can be added to make a model.
  bool can_complete(const Board& board);

 private:
  struct Steering {
    Literals demands{};
    Literals wishes{};
    int most_refusals = 0;
    PieceSet kept = 0;
    std::vector<Cell> cells{};  // A kept piece that no wish places goes on the last that suits it.
  };

  Answer solve_connected(Steering steering, Board& model);

  LayoutFormula formula_;
  Budget& budget_;
  Solver solver_;
};

}  // namespace levelsmith::sat
