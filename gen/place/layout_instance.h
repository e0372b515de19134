#pragma once

#include <functional>

#include "gen/place/instance.h"
#include "sat/layout_formula.h"

namespace levelsmith {

// Adds a clause against the board, or, better, against every board that has the deadlock.
void exclude_layout(sat::LayoutFormula& formula, const Board& board, const std::vector<Fact>& deadlock);

// The board of a map to fill in. Throws MapError for an unknown symbol, a second player, or what `check`
// finds.
Board read_map(const Level& map, Legend legend,
               const std::function<std::optional<Defect>(const Board&)>& check);

// A placement instance of a walking game.
class LayoutInstance : public Instance {
 public:
  LayoutInstance(sat::Placement placement, Legend legend) : formula_(std::move(placement)), legend_(legend) {}

  sat::LayoutFormula& formula() { return formula_; }

  const sat::Cnf& cnf() const override { return formula_.cnf(); }
  std::vector<std::string> variable_names() const override { return formula_.variable_names(); }
  std::string explain(const std::vector<sat::Constraint>& conflict) const override {
    return formula_.explain(conflict);
  }
  sat::Literals wishes(Random& random) const override;
  sat::Literals tie_breaks(const sat::Literals& held, Random& random) const override;
  Rows read(const sat::Solver& solver) const override { return formula_.read(solver).rows(legend_); }
  void exclude(const Rows& placed, const Verdict& verdict) override {
    exclude_layout(formula_, Board(placed, legend_), verdict.deadlock);
  }

 private:
  sat::LayoutFormula formula_;
  Legend legend_;
};

}  // namespace levelsmith
