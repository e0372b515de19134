#include "gen/sokoban/large/wings.h"

#include <algorithm>
#include <set>

#include "levels/snakes.h"
#include "levels/sokoban/rules.h"
#include "levels/walk.h"
#include "support/text.h"

namespace levelsmith::sokoban {
namespace {

int count_floor(const Board& board) {
  return static_cast<int>(
      std::ranges::count_if(board.cells(), [&](Cell cell) { return !board.has_any(cell, kFixed); }));
}

// The goals, the snakes' lines, and all that the player treads on or passes.
std::set<Cell> cells_in_use(const Board& board, const Start& start, const RoomStyle& style) {
  std::vector<Cell> trodden = board.find(Piece::kGoal);
  trodden.push_back(board.find(Piece::kPlayer).at(0));
  for (const char letter : lower_case(start.solution)) trodden.push_back(after_step(trodden.back(), letter));
  std::set<Cell> used(trodden.begin(), trodden.end());
  for (const Cell cell : trodden) {
    for (const Cell near : cells_around(cell)) used.insert(near);
  }
  for (const Cell cell : board.cells()) {
    if (watcher(board, cell, kFixed)) used.insert(cell);
  }
  for (const Cell cell : std::set(used)) used.insert(style.twin(board, cell));
  return used;
}

}  // namespace

Rows without_idle_wings(const Start& start, const Site& site) {
  constexpr std::size_t kSmallestWing = 4;
  Board board(start.level, kLegend);
  const std::set<Cell> used = cells_in_use(board, start, site.style);
  const auto is_bare = [&](const Board& on, Cell cell) {
    return on.at(cell) == 0 && site.placement.drawn.has(cell, Piece::kUndecided);
  };
  const auto is_idle = [&](Cell cell) { return is_bare(board, cell) && !used.contains(cell); };
  std::set<Cell> tried;
  for (const Cell cell : board.cells()) {
    if (!is_idle(cell) || tried.contains(cell)) continue;
    std::vector<Cell> wing = board.flood(cell, is_idle);
    tried.insert(wing.begin(), wing.end());
    if (wing.size() < kSmallestWing) continue;
    Board trial = board;
    // It grows by the dead ends that it leaves.
    for (std::size_t i = 0; i < wing.size(); ++i) {
      for (const Cell image : {wing[i], site.style.twin(board, wing[i])})
        trial.set(image, set_of(Piece::kWall));
      for (const Direction way : kDirections) {
        const Cell next = wing[i].step(way);
        const auto is_open = [&](Direction on) { return !trial.has_any(next.step(on), kFixed); };
        if (is_bare(trial, next) && std::ranges::count_if(kDirections, is_open) < 2) wing.push_back(next);
      }
    }
    if (count_floor(trial) >= site.least_floor &&
        rules().replay(trial.rows(kLegend), start.solution, {}).wins() && site.admits(trial))
      board = std::move(trial);
  }
  return board.rows(kLegend);
}

}  // namespace levelsmith::sokoban
