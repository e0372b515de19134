#pragma once

#include "verify/puzzlescript/machine.h"

namespace levelsmith::puzzlescript {

// The steps that some objects can take, as Reach has found them.
class Tracks {
 public:
  Tracks(const Reach& reach, const Objects& objects);

  bool any() const { return std::ranges::any_of(steps_, &CellSet::any); }
  // The cells from which one step leads to these, or to which one leads from them.
  CellSet before(const CellSet& cells) const;
  CellSet after(const CellSet& cells) const;

 private:
  std::array<CellSet, 4> steps_;
  std::array<int, 4> offsets_{};
};

// Sokoban's dead cells, derived from any rules. A win condition wants an object brought somewhere, and unless
// a rule can make or unmake it on the way, it has to get there by its own steps.
class DeadCells {
 public:
  DeadCells(const Reach& reach, const Program& program);

  // Whether the machine's position can no longer be won.
  bool is_lost(const Machine& machine) const;

 private:
  // Between `least` and `most` of the objects must stand on these cells.
  struct Quota {
    std::vector<int> addresses;
    CellSet cells;
    int least;
    int most;
  };

  void forbid_strays(const Objects& objects, CellSet homes);
  void demand_supply(Objects objects, const CellSet& places, bool needs_all);

  const Reach& reach_;
  const Program& program_;
  std::vector<Quota> quotas_;
};

}  // namespace levelsmith::puzzlescript
