#pragma once

#include <optional>
#include <string>
#include <vector>

#include "levels/number_grid.h"
#include "sat/solver.h"
#include "support/random.h"

namespace levelsmith::deeptrip {

// The colourings of a board's undecided cells that have no group, and no colour too scarce to vanish.
class Colouring {
 public:
  // With `colours`, exactly that many are used. Otherwise any of those drawn, or of four if under two are.
  Colouring(NumberGrid drawn, std::optional<int> colours);

  const sat::Cnf& cnf() const { return cnf_; }
  const std::vector<int>& palette() const { return palette_; }
  const NumberGrid& drawn() const { return drawn_; }

  NumberGrid read(const sat::Solver& solver) const;
  // What gives the undecided cells the board's colours.
  sat::Literals literals_of(const NumberGrid& board) const;
  // Tie-breaks that colour the cells which the `held` literals leave open.
  sat::Literals tie_breaks(const sat::Literals& held, Random& random) const;
  void exclude(const NumberGrid& board);
  std::vector<std::string> variable_names() const;

 private:
  void forbid_groups(sat::Literal rule, const sat::Literals& has_colour);

  NumberGrid drawn_;
  std::vector<int> palette_;
  sat::Cnf cnf_;
  std::vector<sat::Literals> layers_;  // For each colour of the palette, by cell.
};

}  // namespace levelsmith::deeptrip
