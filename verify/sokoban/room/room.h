#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "levels/board.h"
#include "levels/rules.h"
#include "search/budget.h"
#include "search/problem.h"
#include "verify/grid/floor_plan.h"
#include "verify/sokoban/moves/properties.h"
#include "verify/sokoban/room/sides.h"

namespace levelsmith::sokoban {

using search::Cost;

// The distance to a place that cannot be reached. Small enough to add to.
constexpr Cost kFar = 1 << 29;

// Which way a search runs: pushing boxes to the goals, or pulling them from the goals to where they started.
enum class PlayMode { kForward, kBackward };

// One box, moved by one square.
struct Push {
  Square from;
  Direction direction;
};

// What all searches here need: for live squares, freezes and the matching bound, and to reduce the player to
// a region.
constexpr Properties kBasicNeeds{Property::kPlainMovesOnly, Property::kWalksCanBeUndone};
// For those that also search from the goals.
constexpr Properties kTwoWayNeeds = kBasicNeeds | Properties{Property::kPushesRunBackwards};

// A valid level, ready for search.
struct Room {
  explicit Room(const Rows& rows, const Variant& variant = {});

  // Works out what the snakes rule out, and makes the relaxation. The grader does without, since its scores
  // rest on the bounds and searches of plain Sokoban.
  void study_snakes();
  bool is_studied() const { return relaxation || plan.beside_snakes().empty(); }
  // The level with walls in place of its snakes, or the level itself. It has the same squares and every
  // solution of the level, so its bounds and deadlocks carry over.
  const Room& relaxed() const { return relaxation ? *relaxation : *this; }

  bool has(Properties needs) const { return properties.include(needs); }

  // Where a lone box gets to by one push; kNoSquare if a wall or a barred square stops that.
  Square after_push(Square box, Direction way) const {
    const Square to = plan.after_push(box, way);
    return to == kNoSquare || is_barred(box) || is_barred(box - plan.offset(way)) ? kNoSquare : to;
  }
  bool is_barred(Square square) const { return !barred.empty() && barred[square]; }

  // For each box state, the fewest pushes of a lone box to one of the `ends`, or backwards from one of them.
  std::vector<Cost> lone_distances(PlayMode mode, std::span<const Square> ends) const;
  // In how many ways the boxes, or so many of them, can stand on the live squares.
  double placements() const { return placements(boxes.size()); }
  double placements(std::size_t count) const;
  // Whether the placements are so few that a proof by A* is worth a long wait.
  bool is_proof_feasible() const {
    constexpr double kMostPlacements = 1e13;
    return placements() <= kMostPlacements;
  }

  // Where the boxes are to end: on the goals, or backwards on their starts.
  const std::vector<Square>& ends(PlayMode mode) const { return mode == PlayMode::kForward ? goals : boxes; }

  Board board;
  FloorPlan plan;
  Properties properties;
  Sides sides;
  std::vector<Square> boxes;
  std::vector<Square> goals;
  Square player;
  bool shields;
  // The squares that lie on some lone box's way to some goal, and those that hold a box at the start or the
  // end.
  std::vector<Square> live;
  Cost least_pushes = 0;  // Each box to its nearest goal.
  // By square, once the snakes are studied: those that the player is on in no solution.
  std::vector<bool> barred;
  std::shared_ptr<const Room> relaxation;

 private:
  void find_live_squares();
};

// Lone distances from every box state to each single goal, or backwards to each start. A level for which that
// table would be too large gets one column, for the nearest end.
class DistanceTable {
 public:
  DistanceTable(const Room& room, PlayMode mode, Budget& budget);

  // With distances of another kind: `distances_to` gives them for each box state.
  DistanceTable(const Room& room, std::span<const Square> ends,
                const std::function<std::vector<Cost>(std::span<const Square>)>& distances_to,
                Budget& budget);

  bool has_every_end() const { return has_every_end_; }
  const Cost* row(BoxState box_state) const { return &distances_[box_state * columns_]; }

 private:
  bool has_every_end_;
  std::size_t columns_;
  MeteredVector<Cost> distances_;
};

}  // namespace levelsmith::sokoban
