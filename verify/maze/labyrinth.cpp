#include "verify/maze/labyrinth.h"

#include <fmt/format.h>

#include "levels/maze/rules.h"
#include "levels/snakes.h"
#include "verify/grid/exposed_start.h"
#include "verify/grid/lone_box.h"
#include "verify/maze/relaxed_play.h"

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
      always_watched(plan.squares()),
      lines_(plan.squares()) {
  for (const Direction way : kDirections) beside_exit_[way] = plan.square(exit.step(way));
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
      bool is_bare = true;  // So far, nothing can come between the snake and the cell.
      for (const Cell cell : line_of_sight(board, snake, way, kNotFloor)) {
        const Square square = plan.square(cell);
        lines_[square] |= static_cast<std::uint8_t>(1 << way);
        if (is_bare) always_watched[square] = true;
        if ((shields && pushed[square] < kFar) || board.has(cell, Piece::kKey)) is_bare = false;
      }
    }
  }
}

std::vector<Cost> Labyrinth::walk_from(const std::vector<Square>& seeds, Cost first) const {
  return spread(seeds, first, [&](Square from, const auto& reach) {
    for_each_step(from, kNoRocks, [&](Square to) {
      if (!always_watched[to]) reach(to);
    });
  });
}

std::vector<Cost> Labyrinth::steps_to(const std::vector<Square>& targets) const {
  return walk_from(targets, 0);
}

std::vector<Cost> Labyrinth::steps_to_exit() const {
  std::vector<Square> doorsteps;
  for_each_doorstep(kNoRocks, [&](Square square) {
    if (!always_watched[square]) doorsteps.push_back(square);
  });
  return walk_from(doorsteps, 1);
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
  RelaxedPlay relaxed(*this);
  if (relaxed.is_hopeful(start())) return std::nullopt;
  constexpr std::string_view kNoWay =
      "is behind a rock that cannot move, or a snake that no rock can shield in time";
  for (const Square key : keys) {
    if (!relaxed.reaches(key)) return blame("key", plan.cell(key), kNoWay);
  }
  return blame("exit", exit, kNoWay);
}

}  // namespace levelsmith::maze
