#include "gen/design/changes.h"

#include <algorithm>
#include <cstdlib>

namespace levelsmith {
namespace {

bool is_in_outline(const Board& outlined, Cell cell) {
  return std::ranges::any_of(cells_around(cell),
                             [&](Cell near) { return outlined.has(near, Piece::kOutside); });
}

bool is_beside_floor(const Board& board, Cell cell) {
  return std::ranges::any_of(kDirections,
                             [&](Direction way) { return !board.has_any(cell.step(way), kFixed); });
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

std::vector<Cell> bare_floor(const Rules& rules, const Board& board) {
  const Board outlined = rules.outlined(board);
  std::vector<Cell> cells = board.cells();
  std::erase_if(cells, [&](Cell cell) { return outlined.at(cell) != 0; });
  return cells;
}

std::vector<Change> changes_of(const Rules& rules, const Board& board, const std::set<Cell>& locks) {
  const Board outlined = rules.outlined(board);
  std::vector<Change> changes;
  for (const Cell cell : board.find(Piece::kWall)) {
    if (!is_in_outline(outlined, cell) && is_beside_floor(outlined, cell))
      changes.push_back({Piece::kWall, cell, {}});
  }
  for (const int steps : {1, 2}) {
    for (const Cell cell : board.cells()) add_moves(outlined, cell, steps, changes);
  }
  for (const Cell cell : bare_floor(rules, board)) changes.push_back({Piece::kWall, {}, cell});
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

std::optional<Change> random_wall_change(const Board& board, std::vector<Cell> cells, Random& random) {
  std::erase_if(cells, [&](Cell cell) { return !is_beside_floor(board, cell); });
  if (cells.empty()) return std::nullopt;
  const Cell cell = random.pick(cells);
  return board.has(cell, Piece::kWall) ? Change{Piece::kWall, cell, {}} : Change{Piece::kWall, {}, cell};
}

std::optional<Change> random_move(const Board& board, const std::vector<std::pair<Piece, Cell>>& movable,
                                  PieceSet taken, const std::function<bool(Piece, Cell)>& may_hold,
                                  Random& random) {
  constexpr double kShareOfSteps = 0.5;
  if (movable.empty()) return std::nullopt;
  const auto [piece, from] = random.pick(movable);
  // An exit sits in a wall, and a snake may.
  if (piece != Piece::kSnake && piece != Piece::kExit) taken |= kFixed;
  const int reach = random.chance(kShareOfSteps) ? 1 : board.area();
  std::vector<Cell> targets;
  for (const Cell cell : board.cells()) {
    const bool near = std::max(std::abs(cell.row - from.row), std::abs(cell.column - from.column)) <= reach;
    if (near && !board.has_any(cell, taken) && may_hold(piece, cell) && is_beside_floor(board, cell))
      targets.push_back(cell);
  }
  return targets.empty() ? std::nullopt : std::optional(Change{piece, from, random.pick(targets)});
}

Board without_pockets(const Rules& rules, const Variant& variant, Board board, const std::set<Cell>& locks) {
  if (variant.diagonal) return board;
  const std::vector<Cell> reached =
      board.flood(board.find(Piece::kPlayer).at(0), [&](Cell cell) { return !board.has_any(cell, kFixed); });
  const Board joined = board.keeping_only(reached, set_of(Piece::kWall));
  for (const Cell cell : bare_floor(rules, board)) {
    if (joined.has(cell, Piece::kWall) && !locks.contains(cell)) board.add(cell, Piece::kWall);
  }
  return board;
}

}  // namespace levelsmith
