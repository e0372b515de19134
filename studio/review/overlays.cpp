#include "studio/review/overlays.h"

#include <algorithm>
#include <map>

#include "gen/design/changes.h"
#include "levels/data/actions.h"
#include "levels/walk.h"
#include "verify/grid/lone_box.h"

namespace levelsmith::studio {
namespace {

// One hard question must not hold up the others.
constexpr double kSecondsForAMark = 0.3;

// The positions after each first push. Nothing if there are too many ways to walk.
std::map<FirstPush, std::set<Rows>> first_pushes(const Workshop& workshop, const Rows& rows, Budget& budget) {
  constexpr std::size_t kMostCells = 30'000'000;
  const Rules& rules = workshop.rules();
  const int area = workshop.board_of(rows).area();
  std::map<FirstPush, std::set<Rows>> pushes;
  std::set<Rows> seen{rows};
  for (std::vector<const Rows*> waiting{&rows}; !waiting.empty();) {
    const Rows& here = *waiting.back();
    waiting.pop_back();
    budget.check();
    if (seen.size() * area > kMostCells) return {};
    for (const std::string& move : all_moves(rules, here, workshop.variant())) {
      Replay step = rules.replay(here, move, workshop.variant());
      if (!step.is_legal()) continue;
      if (step.pushes > 0) {
        const Cell box = workshop.board_of(step.position).find(Piece::kPlayer)[0];
        pushes[{box, static_cast<Direction>(kStepLetters.find(move))}].insert(step.position);
      } else if (const auto [place, is_new] = seen.insert(step.position); is_new && !step.wins()) {
        waiting.push_back(&*place);
      }
    }
  }
  return pushes;
}

}  // namespace

std::set<Cell> dead_cells(const Workshop& workshop, const Rows& rows) {
  const Board board = workshop.outlined(workshop.board_of(rows));
  constexpr int kDead = -1;
  if (board.count(Piece::kGoal) == 0) return {};
  const FloorPlan plan(board);
  const std::vector<int> pushes =
      lone_pushes_to(plan, plan.squares_with(board, Piece::kGoal), kDead, [](Square) { return false; });
  std::set<Cell> dead;
  for (const Square square : plan.floor()) {
    if (pushes[square] == kDead && !board.has(plan.cell(square), Piece::kUndecided))
      dead.insert(plan.cell(square));
  }
  return dead;
}

std::optional<Verdict> verdict_if_as_good(const Workshop& workshop, const Board& board,
                                          const Verdict& verdict, Budget& budget) {
  budget.check();
  const Rows rows = workshop.rows_of(board);
  if (workshop.rules().find_defect(rows)) return std::nullopt;
  const bool still_wins =
      workshop.rules().replay(rows, verdict.solution->moves_played, workshop.variant()).wins();
  // Only by hiding the player from a snake can a wall open a shorter way.
  if (still_wins && board.count(Piece::kSnake) == 0) return verdict;
  if (!verdict.optimal) return std::nullopt;
  Verdict walled = workshop.solve(rows, Question::Aim::kOptimum, kSecondsForAMark, budget);
  return walled.optimal && walled.lower_bound == verdict.lower_bound ? std::optional(std::move(walled))
                                                                     : std::nullopt;
}

std::set<Cell> idle_floor(const Workshop& workshop, const Rows& rows, const Verdict& verdict,
                          Budget& budget) {
  const Board board = workshop.board_of(rows);
  std::set<Cell> idle;
  for (const Cell cell : bare_floor(workshop.rules(), board)) {
    if (verdict_if_as_good(workshop, changed(board, {Piece::kWall, {}, cell}), verdict, budget))
      idle.insert(cell);
  }
  return idle;
}

std::set<FirstPush> losing_pushes(const Workshop& workshop, const Rows& rows, Budget& budget) {
  const auto is_lost = [&](const Rows& position) {
    return workshop.solve(position, Question::Aim::kAny, kSecondsForAMark, budget).status ==
           Status::kUnsolvable;
  };
  std::set<FirstPush> losing;
  for (const auto& [push, positions] : first_pushes(workshop, rows, budget)) {
    if (std::ranges::all_of(positions, is_lost)) losing.insert(push);
  }
  return losing;
}

}  // namespace levelsmith::studio
