#include "gen/sokoban/tighten.h"

#include <algorithm>
#include <set>

#include "gen/design/prove.h"
#include "levels/sokoban/rules.h"
#include "levels/walk.h"
#include "support/text.h"
#include "verify/sokoban/engine.h"
#include "verify/sokoban/room/bit_room.h"
#include "verify/sokoban/room/pull_search.h"

namespace levelsmith::sokoban {
namespace {

class Tightener {
 public:
  Tightener(const Rows& level, const Board& drawn, const Request& request,
            const std::function<bool(const Rows&)>& admits, Budget& budget)
      : board_(level, kLegend), drawn_(drawn), request_(request), admits_(admits), budget_(budget) {}

  Tightened run(const Replay& optimal, Random& random) {
    pushes_ = static_cast<int>(optimal.pushes);
    std::set<Cell> trodden;
    Cell player = board_.find(Piece::kPlayer).at(0);
    trodden.insert(player);
    for (const char letter : lower_case(optimal.moves_played))
      trodden.insert(player = after_step(player, letter));
    std::vector<Cell> cells = drawn_.find(Piece::kUndecided);
    std::erase_if(cells, [&](Cell cell) { return !is_bare(board_, cell); });
    random.shuffle(cells);
    const auto is_aside = [&](Cell cell) {
      return !trodden.contains(cell) && !trodden.contains(request_.style.twin(drawn_, cell));
    };
    // What the solution does not touch can mostly go at once, and the searches that follow are then small.
    try_walls({cells.begin(), std::stable_partition(cells.begin(), cells.end(), is_aside)});
    // A style may allow a wall only beside another.
    for (bool again = true; std::exchange(again, false);) {
      for (const Cell cell : cells)
        again |= is_bare(board_, cell) && !needed_.contains(cell) && try_walls({cell});
    }
    return {board_.rows(kLegend), effort_};
  }

 private:
  bool is_bare(const Board& board, Cell cell) const {
    return drawn_.has(cell, Piece::kUndecided) && board.at(cell) == 0;
  }

  // A player who stands there takes a step aside.
  bool add_wall(Board& board, Cell cell) const {
    for (const Cell image : {cell, request_.style.twin(drawn_, cell)}) {
      if (board.has(image, Piece::kWall)) continue;
      const auto is_free = [&](Direction way) {
        return (board.at(image.step(way)) & ~(request_.overlap ? set_of(Piece::kGoal) : 0)) == 0;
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
    const auto is_floor = [&](Cell cell) { return !board.has_any(cell, kFixed); };
    const Board joined =
        board.keeping_only(board.flood(board.find(Piece::kPlayer).at(0), is_floor), set_of(Piece::kWall));
    for (const Cell cell : drawn_.find(Piece::kUndecided)) {
      if (!is_floor(cell)) continue;
      const auto exits =
          std::ranges::count_if(kDirections, [&](Direction way) { return is_floor(cell.step(way)); });
      const bool is_dead_end =
          exits < 2 && !board.has(cell, Piece::kGoal) && !request_.style.allows_dead_ends;
      if (is_dead_end || joined.has(cell, Piece::kWall)) return cell;
    }
    return std::nullopt;
  }

  bool keeps_pushes(const Rows& level) {
    constexpr NodeId kMostWaysToPull = 200'000;
    constexpr std::int64_t kMostExpansions = 3'000;
    const Room room(level);
    effort_ += room.plan.squares() * 4;
    if (room.placements() > kMostWaysToPull) {
      const Verdict verdict = prove_optimum(engine(), level, {}, budget_, kMostExpansions);
      effort_ += verdict.effort.generated * 4;
      return verdict.optimal && verdict.solution->pushes == pushes_;
    }
    return with_bitboard_for(room.plan, [&]<class Bits> {
      const BitRoom<Bits> bits(room);
      PullSearch<Bits> search(budget_);
      const std::optional<int> pushes =
          search.run_to(bits, bits.goals, bits.start, room.player, kMostWaysToPull, pushes_);
      effort_ += search.size();
      return pushes == pushes_;
    });
  }

  bool try_walls(const std::vector<Cell>& cells) {
    Board trial = board_;
    if (cells.empty() || !std::ranges::all_of(cells, [&](Cell cell) { return add_wall(trial, cell); }))
      return false;
    while (const std::optional<Cell> leftover = find_leftover(trial)) {
      if (!add_wall(trial, *leftover)) return false;
    }
    const Rows level = trial.rows(kLegend);
    if (!keeps_pushes(level)) {
      if (cells.size() == 1) needed_.insert(cells[0]);
      return false;
    }
    if (!admits_(level)) return false;
    board_ = std::move(trial);
    return true;
  }

  Board board_;
  const Board& drawn_;
  const Request& request_;
  const std::function<bool(const Rows&)>& admits_;
  Budget& budget_;
  int pushes_ = 0;
  std::set<Cell> needed_;  // More walls elsewhere do not make these idle.
  std::int64_t effort_ = 0;
};

}  // namespace

Tightened tighten(const Rows& level, const Replay& optimal, const Board& drawn, const Request& request,
                  const std::function<bool(const Rows&)>& admits, Random& random, Budget& budget) {
  return Tightener(level, drawn, request, admits, budget).run(optimal, random);
}

}  // namespace levelsmith::sokoban
