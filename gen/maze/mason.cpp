#include "gen/maze/mason.h"

#include <algorithm>
#include <array>
#include <utility>

#include "gen/design/sketch.h"
#include "gen/maze/tuning.h"
#include "levels/maze/rules.h"

namespace levelsmith::maze {
namespace {

enum class Stroke {
  kDig,
  kBuild,
  kPullRock,
  kShiftRock,
  kShiftKey,
  kBait,
  kShiftSnake,
  kShiftPlayer,
  kMoveExit,
  kBlock,
  kGuard
};

// Walls are changed most, since they are what makes a rock hard to steer.
Stroke random_stroke(Random& random) {
  constexpr std::array<std::pair<Stroke, int>, 10> kWeights{{{Stroke::kDig, 4},
                                                             {Stroke::kBuild, 3},
                                                             {Stroke::kPullRock, 4},
                                                             {Stroke::kShiftRock, 3},
                                                             {Stroke::kShiftKey, 1},
                                                             {Stroke::kBait, 1},
                                                             {Stroke::kShiftSnake, 1},
                                                             {Stroke::kShiftPlayer, 1},
                                                             {Stroke::kMoveExit, 1},
                                                             {Stroke::kGuard, 1}}};
  int total = 0;
  for (const auto& [stroke, weight] : kWeights) total += weight;
  int drawn = random.below(total);
  return std::ranges::find_if(kWeights, [&](const auto& entry) { return (drawn -= entry.second) < 0; })
      ->first;
}

}  // namespace

Mason::Mason(sat::LayoutFormula formula, const RoomStyle& style, Random& random, Budget& budget)
    : formula_(std::move(formula)), solver_(formula_.cnf(), budget), style_(style), random_(random) {}

// A snake mostly stands in for a wall, but a symmetric wall would need a twin.
void Mason::lift(Board& maze, Cell cell) const {
  const bool leaves_wall =
      maze.has(cell, Piece::kSnake) && is_undecided(cell) && style_.symmetry == RoomStyle::Symmetry::kNone;
  maze.set(cell, leaves_wall ? set_of(Piece::kWall) : 0);
}

Board Mason::without(Board maze, Piece piece) const {
  for (const Cell cell : maze.find(piece)) {
    if (!drawn().has(cell, piece)) lift(maze, cell);
  }
  return maze;
}

// Returns whether the cell is now empty floor.
bool Mason::carve(Board& maze, Cell cell) const {
  for (const Cell image : {cell, style_.twin(maze, cell)}) {
    if (is_undecided(image)) maze.remove(image, Piece::kWall);
  }
  return maze.at(cell) == 0;
}

bool Mason::build(Board& maze, Cell cell) const {
  const Cell twin = style_.twin(maze, cell);
  if (!is_undecided(cell) || maze.at(cell) != 0) return false;
  maze.add(cell, Piece::kWall);
  if (is_undecided(twin) && maze.at(twin) == 0) maze.add(twin, Piece::kWall);
  return true;
}

bool Mason::put(Board& maze, Piece piece, Cell cell) const {
  if (!may_hold(piece, cell) || !carve(maze, cell)) return false;
  maze.add(cell, piece);
  return true;
}

// Sees to it that such a piece is missing: an idle one if there is one, else any.
bool Mason::take_up(Board& maze, Piece piece, const std::vector<Cell>& idle) {
  if (missing(maze, piece) > 0) return true;
  for (std::vector<Cell> cells : {idle, maze.find(piece)}) {
    std::erase_if(cells, [&](Cell cell) { return !maze.has(cell, piece) || drawn().has(cell, piece); });
    if (cells.empty()) continue;
    lift(maze, random_.pick(cells));
    return true;
  }
  return false;
}

// A short winding way, which may open a loop or a yard.
bool Mason::dig(Board& maze, Cell from) {
  int dug = 0;
  const int length = random_.between(1, tuning::maze::kLongestDig);
  Direction way = random_.pick(kDirections);
  for (int steps = 0; dug < length && steps < 2 * tuning::maze::kLongestDig; ++steps) {
    from = from.step(way);
    const bool was_wall = maze.has(from, Piece::kWall);
    carve(maze, from);
    if (maze.has_any(from, kNotFloor)) break;
    dug += was_wall;
    way = static_cast<Direction>((way + random_.between(3, 5)) % 4);
  }
  return dug > 0;
}

std::optional<Cell> Mason::pick_movable(const Board& maze, Piece piece) {
  std::vector<Cell> cells = maze.find(piece);
  std::erase_if(cells, [&](Cell cell) { return drawn().has(cell, piece); });
  return cells.empty() ? std::nullopt : std::optional(random_.pick(cells));
}

// Takes a piece one step, or to `anywhere`.
bool Mason::shift(Board& maze, Piece piece, Cell anywhere) {
  const std::optional<Cell> picked = pick_movable(maze, piece);
  if (!picked) return false;
  const Cell from = *picked;
  const bool is_snake = piece == Piece::kSnake;
  lift(maze, from);
  if (is_snake && random_.chance(0.5)) carve(maze, from);
  return put(maze, piece,
             (is_snake || random_.chance(0.5) ? from : anywhere).step(random_.pick(kDirections)));
}

// Moves a rock back along a way on which it can be pushed to where it was, and digs room for that push.
bool Mason::pull_rock(Board& maze) {
  const std::optional<Cell> from = pick_movable(maze, Piece::kBox);
  if (!from) return false;
  lift(maze, *from);
  const Direction way = random_.pick(kDirections);
  const int distance = random_.between(1, 2);
  for (int steps = 1; steps <= distance + 1; ++steps) carve(maze, from->step(way, steps));
  const Cell rock = from->step(way, distance);
  if (random_.chance(0.5)) {
    const auto aside = static_cast<Direction>((way + (random_.chance(0.5) ? 1 : 3)) % 4);
    for (const int steps : {-1, 0, 1}) carve(maze, rock.step(aside).step(way, steps));
  }
  return put(maze, Piece::kBox, rock);
}

// Moves a key into a snake's line, where it takes a shield to get it.
bool Mason::bait(Board& maze) {
  const std::optional<Cell> key = pick_movable(maze, Piece::kKey);
  const std::vector<Cell> snakes = maze.find(Piece::kSnake);
  if (!key || snakes.empty()) return false;
  lift(maze, *key);
  const Cell snake = random_.pick(snakes);
  const Direction way = random_.chance(0.5) ? kLeft : kRight;
  const int distance = random_.between(2, tuning::maze::kFarthestGuard);
  for (int between = 1; between < distance; ++between) carve(maze, snake.step(way, between));
  return put(maze, Piece::kKey, snake.step(way, distance));
}

bool Mason::move_exit(Board& maze) {
  const Cell exit = maze.find(Piece::kExit).at(0);
  if (drawn().has(exit, Piece::kExit)) return false;
  if (!drawn().has(exit, Piece::kUndecided)) {
    maze.set(exit, 0);
    return put(maze, Piece::kExit, maze.cell(random_.below(maze.area())));
  }
  maze.set(exit, set_of(Piece::kWall));
  sketch_exit(drawn(), maze, random_);
  return maze.count(Piece::kExit) == 1;
}

// Sets a snake to watch a step of the solution, and mostly a rock where one push brings it between the two.
bool Mason::guard(Board& maze, Cell step, const std::vector<Cell>& idle) {
  if (!take_up(maze, Piece::kSnake, idle)) return false;
  const Direction way = random_.chance(0.5) ? kLeft : kRight;
  const int distance = random_.between(2, tuning::maze::kFarthestGuard);
  const Cell snake = step.step(way, distance);
  const Cell player = maze.find(Piece::kPlayer).at(0);
  const auto is_in_row = [&](Cell other) { return other.row == snake.row; };
  if (is_in_row(player) || player.column == snake.column ||
      std::ranges::any_of(maze.find(Piece::kSnake), is_in_row) || !put(maze, Piece::kSnake, snake))
    return false;
  for (int between = 1; between < distance; ++between) carve(maze, step.step(way, between));
  if (!random_.chance(tuning::maze::kShareWithShield) || !take_up(maze, Piece::kBox, idle)) return true;
  const Direction aside = random_.chance(0.5) ? kUp : kDown;
  const Cell rock = step.step(way, random_.between(1, distance - 1)).step(aside);
  carve(maze, rock.step(aside));
  if (random_.chance(0.5)) carve(maze, rock.step(aside).step(opposite(way)));
  return put(maze, Piece::kBox, rock);
}

// Walls up dead ends and cut-off floor. Returns false if a piece stands there.
bool Mason::tidy(Board& maze) const {
  const auto is_floor = [&](Cell cell) { return !maze.has_any(cell, kNotFloor); };
  std::vector<bool> is_joined(maze.area());
  for (const Cell cell : maze.flood(maze.find(Piece::kPlayer).at(0), is_floor))
    is_joined[maze.index(cell)] = true;
  const auto is_useless = [&](Cell cell) {
    if (!is_joined[maze.index(cell)]) return true;
    if (style_.allows_dead_ends || !is_undecided(cell)) return false;
    int ways = maze.has_any(cell, set_of(Piece::kKey, Piece::kPlayer)) ? 2 : 0;
    for (const Direction way : kDirections)
      ways += maze.has(cell.step(way), Piece::kExit) ? 2 : is_floor(cell.step(way));
    return ways < 2;
  };
  const std::vector<Cell> cells = maze.cells();
  for (bool again = true; std::exchange(again, false);) {
    for (const Cell cell : cells) {
      if (!is_floor(cell) || drawn().has(cell, Piece::kOutside) || !is_useless(cell)) continue;
      if (!build(maze, cell)) return false;
      again = true;
    }
  }
  return true;
}

std::optional<Board> Mason::change(const Board& maze, const std::vector<Cell>& steps,
                                   const std::vector<Cell>& idle) {
  const auto wants = [&](Piece piece) {
    const auto is_such = [&](Cell cell) { return maze.has(cell, piece) && !drawn().has(cell, piece); };
    return (missing(maze, piece) > 0 || std::ranges::any_of(idle, is_such)) &&
           random_.chance(tuning::maze::kShareForIdlePieces);
  };
  Stroke stroke = random_stroke(random_);
  if (wants(Piece::kBox)) stroke = Stroke::kBlock;
  if (wants(Piece::kSnake)) stroke = Stroke::kGuard;
  const Cell step = random_.pick(steps);
  Board changed = maze;
  const auto apply = [&] {
    switch (stroke) {
      case Stroke::kDig:
        return dig(changed, step);
      case Stroke::kBuild: {
        const int distance = random_.below(3);
        return build(changed, step.step(random_.pick(kDirections), distance));
      }
      case Stroke::kPullRock:
        return pull_rock(changed);
      case Stroke::kShiftRock:
        return shift(changed, Piece::kBox, step);
      case Stroke::kShiftKey:
        return shift(changed, Piece::kKey, step);
      case Stroke::kBait:
        return bait(changed);
      case Stroke::kShiftPlayer:
        return shift(changed, Piece::kPlayer, step);
      case Stroke::kShiftSnake:
        return shift(changed, Piece::kSnake, step);
      case Stroke::kMoveExit:
        return move_exit(changed);
      case Stroke::kBlock:
        return take_up(changed, Piece::kBox, idle) && put(changed, Piece::kBox, step);
      case Stroke::kGuard:
        return guard(changed, step, idle);
    }
    return false;
  };
  if (!apply() || !tidy(changed) || changed == maze) return std::nullopt;
  return changed;
}

bool Mason::allows(const Board& maze) {
  constexpr int kMostConflicts = 1000;
  const bool lacks_snakes = missing(maze, Piece::kSnake) > 0;
  sat::Literals literals;
  for (const Cell cell : maze.cells()) {
    const sat::Literal wall = formula_.at(Piece::kWall, cell);
    // A missing snake may come to stand in a wall.
    const sat::Literal solid = lacks_snakes ? formula_.solid(cell) : wall;
    literals.push_back(maze.has(cell, Piece::kWall) ? solid : -wall);
    for (const sat::Quota& quota : formula_.placement().quotas) {
      if (maze.has(cell, quota.piece)) literals.push_back(formula_.at(quota.piece, cell));
    }
  }
  std::erase(literals, sat::kTrue);
  return solver_.solve(literals, kMostConflicts) == sat::Answer::kSatisfiable;
}

}  // namespace levelsmith::maze
