#include "verify/maze/labyrinth.h"

#include <fmt/format.h>

#include "levels/maze/rules.h"
#include "levels/snakes.h"
#include "levels/walk.h"
#include "verify/grid/exposed_start.h"
#include "verify/grid/lone_box.h"

namespace levelsmith::maze {

template <class Moves>
std::vector<Cost> Labyrinth::spread(const std::vector<Square>& seeds, Cost first, Moves moves) const {
  std::vector<Cost> distances(plan.squares(), kFar);
  std::vector<Square> queue = seeds;
  for (const Square seed : seeds) distances[seed] = first;
  for (std::size_t head = 0; head < queue.size(); ++head) {
    const Square from = queue[head];
    moves(from, [&](Square to) {
      if (distances[to] != kFar) return;
      distances[to] = distances[from] + 1;
      queue.push_back(to);
    });
  }
  return distances;
}

Labyrinth::Labyrinth(const Rows& rows, const Variant& variant)
    : board(playing_area(Board(rows, kLegend))),
      plan(board, kNotFloor),
      diagonal(variant.diagonal),
      shields(variant.shields),
      player(plan.squares_with(board, Piece::kPlayer)[0]),
      exit(board.find(Piece::kExit)[0]),
      keys(plan.squares_with(board, Piece::kKey)),
      rocks(plan.squares_with(board, Piece::kBox)),
      always_watched(plan.squares()) {
  const std::vector<Cost> pushed = spread(rocks, 0, [&](Square from, const auto& reach) {
    for (const Direction way : kDirections) {
      if (const Square to = plan.after_push(from, way); to != kNoSquare) reach(to);
    }
  });
  for (const Square square : plan.floor()) {
    if (pushed[square] < kFar) rock_range.push_back(square);
  }
  for (const Cell snake : board.find(Piece::kSnake)) {
    for (const Direction way : {kLeft, kRight}) {
      for (const Cell cell : line_of_sight(board, snake, way, kNotFloor)) {
        always_watched[plan.square(cell)] = true;
        if ((shields && pushed[plan.square(cell)] < kFar) || board.has(cell, Piece::kKey)) break;
      }
    }
  }
}

// The squares one step away, either way round, on a board without rocks.
std::vector<Square> Labyrinth::steps_from(Cell cell) const {
  std::vector<Square> squares;
  for (const char letter : diagonal ? kWalkLetters : kStepLetters) {
    const Cell to = after_step(cell, letter);
    const Square square = plan.square(to);
    if (square != kNoSquare && !always_watched[square] && !is_squeezed(board, cell, to, kNotFloor))
      squares.push_back(square);
  }
  return squares;
}

std::vector<Cost> Labyrinth::walk_from(const std::vector<Square>& seeds, Cost first) const {
  return spread(seeds, first, [&](Square from, const auto& reach) {
    for (const Direction way : kDirections) {
      const Square beside = plan.next(from, way);
      if (beside == kNoSquare) continue;
      if (!always_watched[beside]) reach(beside);
      if (!diagonal) continue;
      for (const int turn : {1, 3}) {
        const Square corner = plan.next(beside, static_cast<Direction>((way + turn) % 4));
        if (corner != kNoSquare && !always_watched[corner]) reach(corner);
      }
    }
  });
}

std::vector<Cost> Labyrinth::steps_to(const std::vector<Square>& targets) const {
  return walk_from(targets, 0);
}

std::vector<Cost> Labyrinth::steps_to_exit() const {
  return walk_from(steps_from(exit), 1);
}

std::vector<Cost> Labyrinth::pushes_to(const std::vector<Square>& targets) const {
  return lone_pushes_to(plan, targets, kFar, [&](Square square) { return always_watched[square]; });
}

std::optional<Refutation> Labyrinth::diagnose() const {
  if (auto exposed = find_exposed_start(board, plan.cell(player))) return exposed;
  if (always_watched[player]) return Refutation{"the player starts behind a rock, and shields are off"};
  const auto blame = [](std::string_view noun, Cell cell, std::string_view fault) {
    return Refutation{fmt::format("the {} at {} {}", noun, describe(cell), fault), {cell}};
  };
  constexpr std::string_view kOutOfReach = "is cut off by walls, or by a snake that nothing can shield";
  const std::vector<Cost> steps = steps_to({player});
  for (const Square key : keys) {
    if (always_watched[key])
      return blame("key", plan.cell(key), "is seen by a snake that no rock can shield");
    if (steps[key] == kFar) return blame("key", plan.cell(key), kOutOfReach);
  }
  if (steps_to_exit()[player] == kFar) return blame("exit", exit, kOutOfReach);
  return std::nullopt;
}

}  // namespace levelsmith::maze
