#pragma once

#include <optional>
#include <vector>

#include "levels/rules.h"
#include "search/problem.h"
#include "verify/engine.h"
#include "verify/grid/floor_plan.h"

namespace levelsmith::maze {

using search::Cost;

constexpr Cost kFar = 1 << 26;

// A valid maze, ready for search, with what holds whatever the rocks do.
struct Labyrinth {
  Labyrinth(const Rows& rows, const Variant& variant);

  // The fewest steps from each square to one of `targets`, if no rock were in the way and every snake that
  // can be shielded were.
  std::vector<Cost> steps_to(const std::vector<Square>& targets) const;
  // The same to the exit, the last step included.
  std::vector<Cost> steps_to_exit() const;
  // The fewest pushes of a lone rock from each square to one of `targets`.
  std::vector<Cost> pushes_to(const std::vector<Square>& targets) const;

  // Why the maze is lost before its first move, if a person could see that on the board.
  std::optional<Refutation> diagnose() const;

  Board board;
  FloorPlan plan;
  bool diagonal;
  bool shields;
  Square player;
  Cell exit;
  std::vector<Square> keys;
  std::vector<Square> rocks;
  std::vector<Square> rock_range;  // Wherever a rock might get to.
  std::vector<bool> always_watched;

 private:
  // Spreads from `seeds`; `moves(square, reach)` names the squares one further on.
  template <class Moves>
  std::vector<Cost> spread(const std::vector<Square>& seeds, Cost first, Moves moves) const;
  std::vector<Square> steps_from(Cell cell) const;
  std::vector<Cost> walk_from(const std::vector<Square>& seeds, Cost first) const;
};

}  // namespace levelsmith::maze
