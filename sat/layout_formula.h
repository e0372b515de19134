#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "levels/board.h"
#include "sat/cnf.h"
#include "sat/solver.h"

namespace levelsmith::sat {

// How many of a piece the finished board holds, those already drawn included.
struct Quota {
  Piece piece;
  int count;
  std::string_view noun;
};

// What is to be placed, and where. Pieces go on empty floor and on undecided cells, which may also become
// wall.
struct Placement {
  Board drawn;
  std::vector<Quota> quotas;
  bool overlap = false;      // Whether a box or the player may share a cell with a goal.
  std::vector<Cell> bare{};  // Floor that is to stay empty.
};

// The placement constraints as CNF: one variable for each kind of piece and cell. Like pieces share a
// variable, since one each would make a pigeonhole formula of every instance that has one too many.
class LayoutFormula {
 public:
  explicit LayoutFormula(Placement placement);

  Cnf& cnf() { return cnf_; }
  const Cnf& cnf() const { return cnf_; }
  const Placement& placement() const { return placement_; }
  const Board& drawn() const { return placement_.drawn; }
  int quota(Piece piece) const;

  Literal at(Piece piece, Cell cell) const {
    const Literals& layer = layers_[static_cast<int>(piece)];
    return layer.empty() || !drawn().contains(cell) ? kFalse : layer[drawn().index(cell)];
  }
  // Wall, snake, exit or outside: nothing ever moves through it.
  Literal solid(Cell cell) const { return drawn().contains(cell) ? solid_[drawn().index(cell)] : kTrue; }

  Board read(const Solver& solver) const;
  // The literals that put the board's walls and pieces where they are. Together they fix a model.
  Literals literals_of(const Board& board) const;
  // Tie-breaks for those of `pieces` that the `held` literals leave to be placed: each goes on the last of
  // `cells` that suits it.
  Literals tie_breaks(const Literals& held, PieceSet pieces, const std::vector<Cell>& cells) const;
  // Adds a clause against exactly this board.
  void exclude(const Board& board);

  // That all the cells with `piece`, or all floor, are joined side to side. That would take a clause for
  // every cut, so cut_apart() adds them only as models break them. It returns whether the model broke any.
  void require_connected(std::string description, std::optional<Piece> piece);
  bool cut_apart(const Board& model);

  // "17 = box at row 2, column 3", for each variable of a cell.
  std::vector<std::string> variable_names() const;

  // A sentence that sums up any conflict among at least these constraints.
  void add_summary(Literals selectors, std::string sentence);
  // A conflict in words.
  std::string explain(const std::vector<Constraint>& conflict) const;

 private:
  struct Summary {
    Literals selectors;
    std::string sentence;
  };

  struct Connected {
    Literal selector;
    std::optional<Piece> piece;
  };
  struct Demand {
    Quota missing;
    Literal selector;
  };

  void add_variables(Piece piece);
  Literal require_one_piece_a_cell();
  void require_capacity(std::vector<Demand> demands, Literal one_a_cell);

  Placement placement_;
  Cnf cnf_;
  std::array<Literals, static_cast<int>(Piece::kUndecided)> layers_;
  Literals solid_;
  std::vector<Summary> summaries_;
  std::vector<Connected> connected_;
};

}  // namespace levelsmith::sat
