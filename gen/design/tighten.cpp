#include "gen/design/tighten.h"

#include <algorithm>
#include <set>

#include "levels/walk.h"
#include "support/text.h"

namespace levelsmith {
namespace {

class Tightener {
 public:
  Tightener(Board level, const Tightening& tightening)
      : board_(std::move(level)),
        terms_(tightening),
        drawn_(tightening.drawn),
        style_(tightening.request != nullptr ? tightening.request->style : RoomStyle{}) {}

  Board run(const Replay& optimal, Random& random) {
    std::set<Cell> trodden;
    Cell player = board_.find(Piece::kPlayer).at(0);
    trodden.insert(player);
    for (const char letter : lower_case(optimal.moves_played))
      trodden.insert(player = after_step(player, letter));
    std::vector<Cell> cells = drawn_.find(Piece::kUndecided);
    std::erase_if(cells, [&](Cell cell) { return !is_bare(board_, cell); });
    random.shuffle(cells);
    const auto is_aside = [&](Cell cell) {
      return !trodden.contains(cell) && !trodden.contains(style_.twin(drawn_, cell));
    };
    // What the solution does not touch can mostly go at once, and the searches that follow are then small.
    try_walls({cells.begin(), std::stable_partition(cells.begin(), cells.end(), is_aside)});
    // A style may allow a wall only beside another.
    for (bool again = true; std::exchange(again, false);) {
      for (const Cell cell : cells)
        again |= is_bare(board_, cell) && !needed_.contains(cell) && try_walls({cell});
    }
    return board_;
  }

 private:
  bool is_bare(const Board& board, Cell cell) const {
    return drawn_.has(cell, Piece::kUndecided) && board.at(cell) == 0;
  }

  // A player who stands there takes a step aside.
  bool add_wall(Board& board, Cell cell) const {
    for (const Cell image : {cell, style_.twin(drawn_, cell)}) {
      if (board.has(image, Piece::kWall)) continue;
      const auto is_free = [&](Direction way) {
        const PieceSet there = board.at(image.step(way));
        return there == 0 ||
               (there == set_of(Piece::kGoal) && terms_.request != nullptr && terms_.request->overlap);
      };
      const auto* const way = std::ranges::find_if(kDirections, is_free);
      if (board.has(image, Piece::kPlayer) && way != kDirections.end())
        board.move(Piece::kPlayer, image, image.step(*way));
      if (!is_bare(board, image)) return false;
      board.set(image, set_of(Piece::kWall));
    }
    return true;
  }

  // Floor that is cut off, or a dead end that the formula forbids.
  std::optional<Cell> find_leftover(const Board& board) const {
    if (terms_.request == nullptr) return std::nullopt;
    const auto is_floor = [&](Cell cell) { return !board.has_any(cell, kFixed | set_of(Piece::kExit)); };
    // What a dead end may lead to. In a maze, the player may start in one.
    const PieceSet purposes =
        board.count(Piece::kExit) > 0 ? set_of(Piece::kKey, Piece::kPlayer) : set_of(Piece::kGoal);
    const Board joined =
        board.keeping_only(board.flood(board.find(Piece::kPlayer).at(0), is_floor), set_of(Piece::kWall));
    for (const Cell cell : drawn_.find(Piece::kUndecided)) {
      if (!is_floor(cell)) continue;
      const auto exits =
          std::ranges::count_if(kDirections, [&](Direction way) { return is_floor(cell.step(way)); });
      const bool is_doorstep = std::ranges::any_of(
          kDirections, [&](Direction way) { return board.has(cell.step(way), Piece::kExit); });
      const bool is_dead_end =
          exits < 2 && !board.has_any(cell, purposes) && !is_doorstep && !style_.allows_dead_ends;
      if (is_dead_end || joined.has(cell, Piece::kWall)) return cell;
    }
    return std::nullopt;
  }

  bool try_walls(const std::vector<Cell>& cells) {
    Board trial = board_;
    if (cells.empty() || !std::ranges::all_of(cells, [&](Cell cell) { return add_wall(trial, cell); }))
      return false;
    while (const std::optional<Cell> leftover = find_leftover(trial)) {
      if (!add_wall(trial, *leftover)) return false;
    }
    if (!terms_.keeps_optimum(trial)) {
      if (cells.size() == 1) needed_.insert(cells[0]);
      return false;
    }
    if (!terms_.admits(trial)) return false;
    board_ = std::move(trial);
    return true;
  }

  Board board_;
  const Tightening& terms_;
  const Board& drawn_;
  RoomStyle style_;
  std::set<Cell> needed_;  // More walls elsewhere do not make these idle.
};

}  // namespace

Board tighten(Board level, const Replay& solution, const Tightening& tightening, Random& random) {
  return Tightener(std::move(level), tightening).run(solution, random);
}

}  // namespace levelsmith
