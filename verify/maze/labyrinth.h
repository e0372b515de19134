#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "levels/rules.h"
#include "search/problem.h"
#include "verify/engine.h"
#include "verify/grid/floor_plan.h"

namespace levelsmith::maze {

using search::Cost;

constexpr Cost kFar = 1 << 26;

constexpr auto kNoRocks = [](Square) { return false; };

// What can change in play.
struct Position {
  Square player = kNoSquare;
  std::vector<Square> rocks;
  std::vector<Square> keys;  // Those not yet taken.
};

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

  Position start() const { return {player, rocks, keys}; }

  // Whether a snake that looks `way`, left or right, would see the square on a board with no rock or key.
  bool is_in_line(Square square, Direction way) const { return (lines_[square] >> way & 1) != 0; }
  bool is_in_line(Square square) const { return lines_[square] != 0; }

  // The floor one step from a square. A diagonal step is two straight ones, past a square that holds no rock.
  template <class HasRock, class Visit>
  void for_each_step(Square from, HasRock has_rock, Visit visit) const {
    for (const Direction way : kDirections) step_by(plan.next(from, way), way, has_rock, visit);
  }
  // Likewise the floor from which one step reaches the exit.
  template <class HasRock, class Visit>
  void for_each_doorstep(HasRock has_rock, Visit visit) const {
    for (const Direction way : kDirections) step_by(beside_exit_[way], way, has_rock, visit);
  }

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
  std::vector<Cost> walk_from(const std::vector<Square>& seeds, Cost first) const;

  template <class HasRock, class Visit>
  void step_by(Square beside, Direction way, HasRock& has_rock, Visit& visit) const {
    if (beside == kNoSquare) return;
    visit(beside);
    if (!diagonal || has_rock(beside)) return;
    for (const int turn : {1, 3}) {
      const Square corner = plan.next(beside, static_cast<Direction>((way + turn) % 4));
      if (corner != kNoSquare) visit(corner);
    }
  }

  std::vector<std::uint8_t> lines_;  // A bit for each way in which a snake looks across the square.
  std::array<Square, 4> beside_exit_{};
};

}  // namespace levelsmith::maze
