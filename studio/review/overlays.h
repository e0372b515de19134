#pragma once

#include "studio/workshop.h"

// What the studio shows on top of a board. A cell or a push is given only if that is proved.
namespace levelsmith::studio {

// Sokoban's floor from which not even a lone box can be pushed to a goal. The board need not be valid.
std::set<Cell> dead_cells(const Workshop& workshop, const Rows& rows);

// The verdict on a solved board that has got more walls, if its optimum stays as it was. For a board without
// a proved optimum, it has to be the same solution.
std::optional<Verdict> verdict_if_as_good(const Workshop& workshop, const Board& board,
                                          const Verdict& verdict, Budget& budget);
std::set<Cell> idle_floor(const Workshop& workshop, const Rows& rows, const Verdict& verdict, Budget& budget);

struct FirstPush {
  Cell box;
  Direction way;
  auto operator<=>(const FirstPush&) const = default;
};

// Those after which a valid level is lost, whichever keys were taken on the way.
std::set<FirstPush> losing_pushes(const Workshop& workshop, const Rows& rows, Budget& budget);

}  // namespace levelsmith::studio
