#pragma once

#include <array>

#include "levels/puzzlescript/position.h"
#include "search/budget.h"
#include "verify/puzzlescript/cell_set.h"
#include "verify/puzzlescript/rule_book.h"

namespace levelsmith::puzzlescript {

using Quantifier = WinCondition::Quantifier;

// All that can ever happen on a level, and some more. It is found by playing every rule at once without ever
// taking a fact back, as planners do. What it rules out is impossible: that gives the walls, the rules that
// never fire, and the cells from which a crate cannot be pushed.
class Reach {
 public:
  // Both must outlive it.
  Reach(const RuleBook& rules, const Stage& stage, Budget& budget);

  struct Facts {
    CellSet may_hold;
    CellSet may_lack;
    std::array<CellSet, kMotions> may_want;  // To move.
    std::array<CellSet, 4> may_step;         // From these cells.
    bool has_motion = false;
  };

  // The cells from which `count` steps stay on the board.
  CellSet room_for(Direction direction, int count) const;
  bool is_live(int entry) const { return !may_match[entry].empty(); }
  bool may_change(int object) const { return (objects[object].may_hold & objects[object].may_lack).any(); }
  // Calls `visit` with each edit that can be made, and its cells.
  template <class Visit>
  void for_each_edit(int entry, Visit visit) const {
    const RuleBook::Entry& rule = book.entries[entry];
    for (std::size_t part = 0; part < may_match[entry].size(); ++part) {
      for (const RuleBook::Edit& edit : rule.parts[part].edits)
        visit(edit, may_match[entry][part].shifted(edit.cell * start.offset(rule.rule->direction)));
    }
  }

  const RuleBook& book;
  const Stage& start;
  CellSet everywhere;
  std::vector<Facts> objects;
  std::vector<std::vector<CellSet>>
      may_match;  // For each entry, where its parts can start; none if one cannot.

 private:
  void match(int entry);
  bool apply(const RuleBook::Edit& edit, const CellSet& cells);
  bool move(int layer);

  CellSet nowhere_;
  std::array<CellSet, 4> has_neighbour_;
  std::vector<std::array<CellSet, kMotions>> loose_;  // For each layer, motions that have lost their object.
  MemoryCharge charge_;
};

}  // namespace levelsmith::puzzlescript
