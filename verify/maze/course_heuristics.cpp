#include "verify/maze/course_heuristics.h"

#include <algorithm>

#include "levels/maze/rules.h"
#include "levels/snakes.h"
#include "verify/lab/lab.h"

namespace levelsmith::maze {

double CourseHeuristics::first() const {
  return by_key_farthest_from(board_.find(Piece::kPlayer)[0]);
}

double CourseHeuristics::second() const {
  return by_key_farthest_from(board_.find(Piece::kExit)[0]);
}

double CourseHeuristics::by_key_farthest_from(Cell origin) const {
  const Cell player = board_.find(Piece::kPlayer)[0];
  const Cell exit = board_.find(Piece::kExit)[0];
  const std::vector<Cell> keys = board_.find(Piece::kKey);
  if (keys.empty()) return kStepCost * distance(player, exit);
  const Cell farthest = std::ranges::max(keys, {}, [&](Cell key) { return distance(origin, key); });
  double steps = distance(player, farthest) + distance(farthest, exit);
  for (const Cell key : keys) steps += shielding(key);
  return kStepCost * steps;
}

// A wall across the whole rectangle between two cells costs a step out and a step back.
double CourseHeuristics::distance(Cell one, Cell other) const {
  const Cell first{std::min(one.row, other.row), std::min(one.column, other.column)};
  const Cell last{std::max(one.row, other.row), std::max(one.column, other.column)};
  if (diagonal_) return std::max(last.row - first.row, last.column - first.column);
  return distance_between(one, other, euclidean_) + 2 * has_wall_line(first, last, kRight) +
         2 * has_wall_line(first, last, kDown);
}

bool CourseHeuristics::has_wall_line(Cell first, Cell last, Direction along) const {
  const auto within = [&](Cell cell) { return cell.row <= last.row && cell.column <= last.column; };
  for (Cell start = first; within(start); start = start.step(along == kRight ? kDown : kRight)) {
    Cell cell = start;
    while (within(cell) && board_.has(cell, Piece::kWall)) cell = cell.step(along);
    if (!within(cell)) return true;
  }
  return false;
}

// The least way of a rock to a cell between the key and a snake that sees it. These add up without
// overestimating: the rock nearest to a snake can never be pushed out of its sight, so none serves two keys.
double CourseHeuristics::shielding(Cell key) const {
  const std::optional<Cell> snake = watcher(board_, key);
  if (!snake) return 0;
  double least = search::kNoWay;
  for (const Cell between :
       line_of_sight(board_, *snake, snake->column < key.column ? kRight : kLeft, kBlocksSight)) {
    for (const Cell rock : board_.find(Piece::kBox)) least = std::min(least, distance(rock, between));
  }
  return least;
}

}  // namespace levelsmith::maze
