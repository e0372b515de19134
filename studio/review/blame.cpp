#include "studio/review/blame.h"

#include <algorithm>

#include "levels/sokoban/rules.h"

namespace levelsmith::studio {
namespace {

std::set<Cell> cells_with(const Board& board, std::initializer_list<Piece> pieces) {
  std::set<Cell> cells;
  for (const Piece piece : pieces) std::ranges::copy(board.find(piece), std::inserter(cells, cells.end()));
  return cells;
}

// The rules name the edge that the player can walk off. The hole in the wall may be far from there.
std::set<Cell> gaps_in_outline(const Board& board) {
  const auto is_beyond_walls = [&](Cell cell) {
    return std::ranges::any_of(kDirections, [&](Direction way) {
      Cell seen = cell;
      while (!board.has_any(seen, kFixed)) seen = seen.step(way);
      return board.has(seen, Piece::kOutside);
    });
  };
  const auto is_gap = [&](Cell cell) {
    const auto is_between = [&](Direction way) {
      return board.has(cell.step(way), Piece::kWall) && board.has(cell.step(opposite(way)), Piece::kWall);
    };
    return is_beyond_walls(cell) && (is_between(kLeft) || is_between(kUp));
  };
  std::vector<Cell> reached =
      board.flood(board.find(Piece::kPlayer)[0], [&](Cell cell) { return !board.has_any(cell, kFixed); });
  std::erase_if(reached, std::not_fn(is_gap));
  return {reached.begin(), reached.end()};
}

std::set<Cell> blame_defect(const Workshop& workshop, const Board& board, const std::set<Cell>& named) {
  for (const Piece single : {Piece::kPlayer, Piece::kExit}) {
    if (board.count(single) > 1) return cells_with(board, {single});
  }
  if (!workshop.has_goals() || board.count(Piece::kPlayer) == 0) return named;
  const int surplus = board.count(Piece::kBox) - board.count(Piece::kGoal);
  if (surplus != 0) return cells_with(board, {surplus > 0 ? Piece::kBox : Piece::kGoal});
  const std::set<Cell> gaps =
      sokoban::find_opening(board, board.find(Piece::kPlayer)[0]) ? gaps_in_outline(board) : std::set<Cell>{};
  return gaps.empty() ? named : gaps;
}

// The pieces without which the level is solvable. A box takes a goal with it.
std::set<Cell> pieces_in_the_way(const Workshop& workshop, const Board& board, Budget& budget) {
  constexpr double kSeconds = 0.03;
  const Clock::time_point start = Clock::now();
  const auto is_solvable = [&](const Board& trial) {
    const double left = kSeconds - seconds_since(start);
    return left > 0 && workshop.solve(workshop.rows_of(trial), Question::Aim::kAny, left, budget).solution;
  };
  std::set<Cell> found;
  for (const Piece piece : {Piece::kSnake, Piece::kKey, Piece::kBox}) {
    for (const Cell cell : board.find(piece)) {
      Board without = board;
      without.remove(cell, piece);
      if (piece == Piece::kSnake) without.add(cell, Piece::kWall);
      const auto helps_with = [&](Cell goal) {
        Board fewer = without;
        fewer.remove(goal, Piece::kGoal);
        return is_solvable(fewer);
      };
      if (piece == Piece::kBox && workshop.has_goals()
              ? std::ranges::any_of(board.find(Piece::kGoal), helps_with)
              : is_solvable(without))
        found.insert(cell);
    }
  }
  return found;
}

}  // namespace

std::set<Cell> cells_to_blame(const Workshop& workshop, const Rows& rows, const Verdict& verdict,
                              Budget& budget) {
  std::set<Cell> cells(verdict.blamed.begin(), verdict.blamed.end());
  if (workshop.variant().script) return cells;
  const Board board = workshop.board_of(rows);
  if (verdict.status == Status::kInvalid) return blame_defect(workshop, board, cells);
  for (const Fact& fact : verdict.deadlock) {
    if (fact.holds && fact.piece == Piece::kBox) cells.insert(fact.cell);
  }
  if (cells.empty()) cells = pieces_in_the_way(workshop, board, budget);
  return cells.empty() ? cells_with(board, {Piece::kBox, Piece::kSnake}) : cells;
}

}  // namespace levelsmith::studio
