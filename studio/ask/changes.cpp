#include "studio/ask/changes.h"

#include <algorithm>
#include <cstdlib>

#include "studio/review/overlays.h"

namespace levelsmith::studio {
namespace {

bool is_in_outline(const Board& outlined, Cell cell) {
  return std::ranges::any_of(cells_around(cell),
                             [&](Cell near) { return outlined.has(near, Piece::kOutside); });
}

void add_moves(const Board& outlined, Cell from, int steps, std::vector<Change>& changes) {
  for (const Piece piece : {Piece::kBox, Piece::kGoal, Piece::kKey, Piece::kSnake, Piece::kPlayer}) {
    if (!outlined.has(from, piece) || (piece == Piece::kSnake && is_in_outline(outlined, from))) continue;
    for (int down = -steps; down <= steps; ++down) {
      for (const int right : std::set{steps - std::abs(down), std::abs(down) - steps}) {
        const Cell to{from.row + down, from.column + right};
        if (outlined.at(to) == 0) changes.push_back({piece, from, to});
      }
    }
  }
}

}  // namespace

std::vector<Change> changes_of(const Workshop& workshop, const Board& board, const std::set<Cell>& locks) {
  const Board outlined = workshop.outlined(board);
  std::vector<Change> changes;
  for (const Cell cell : board.find(Piece::kWall)) {
    const auto is_floor = [&](Direction way) { return !outlined.has_any(cell.step(way), kFixed); };
    if (!is_in_outline(outlined, cell) && std::ranges::any_of(kDirections, is_floor))
      changes.push_back({Piece::kWall, cell, {}});
  }
  for (const int steps : {1, 2}) {
    for (const Cell cell : board.cells()) add_moves(outlined, cell, steps, changes);
  }
  for (const Cell cell : bare_floor(workshop, board)) changes.push_back({Piece::kWall, {}, cell});
  for (const Cell cell : board.find(Piece::kSnake)) changes.push_back({Piece::kSnake, cell, {}});
  std::erase_if(changes, [&](const Change& change) {
    return (change.from && locks.contains(*change.from)) || (change.to && locks.contains(*change.to));
  });
  return changes;
}

Board changed(Board board, const Change& change) {
  if (change.from) board.remove(*change.from, change.piece);
  if (change.to) board.add(*change.to, change.piece);
  // A snake is as solid as the wall that it may stand in.
  if (change.piece == Piece::kSnake && !change.to) board.add(*change.from, Piece::kWall);
  return board;
}

Board without_pockets(const Workshop& workshop, Board board, const std::set<Cell>& locks) {
  if (workshop.variant().diagonal) return board;
  const std::vector<Cell> reached =
      board.flood(board.find(Piece::kPlayer).at(0), [&](Cell cell) { return !board.has_any(cell, kFixed); });
  const Board joined = board.keeping_only(reached, set_of(Piece::kWall));
  for (const Cell cell : bare_floor(workshop, board)) {
    if (joined.has(cell, Piece::kWall) && !locks.contains(cell)) board.add(cell, Piece::kWall);
  }
  return board;
}

}  // namespace levelsmith::studio
