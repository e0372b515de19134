#include "gen/sokoban/large/last_snakes.h"

#include <algorithm>

#include "gen/design/prove.h"
#include "gen/sokoban/large/tuning.h"
#include "gen/sokoban/short_cuts.h"
#include "levels/sokoban/rules.h"
#include "verify/sokoban/engine.h"

namespace levelsmith::sokoban {
namespace {

class SnakeAdder {
 public:
  SnakeAdder(const Start& start, const Site& site) : site_(site), level_(start.level, kLegend) {}

  std::optional<Start> run(const Start& start) {
    solution_ = solve(level_, start.solution).value();
    for (const Cell snake : level_.find(Piece::kSnake)) {
      if (!matters(level_, snake, solution_)) level_.set(snake, set_of(Piece::kWall));
    }
    if (level_.count(Piece::kSnake) == 0) return std::nullopt;
    while (level_.count(Piece::kSnake) < site_.snakes) {
      if (!force_a_detour() && !guard_a_short_cut()) return std::nullopt;
    }
    return Start{level_.rows(kLegend), solution_.moves_played, start.changes};
  }

 private:
  // By a search of fixed size.
  std::optional<Replay> solve(const Board& board, std::optional<std::string> known) const {
    Question question;
    question.most_ticks = tuning::large::kTicksForASnake;
    question.known = std::move(known);
    // The searches of a team spend copies of the budget, so the effort is counted here.
    Budget own = site_.budget;
    const Verdict verdict = prove(engine(), board.rows(kLegend), question, own);
    site_.budget.tick(verdict.effort.expanded * tuning::large::kTicksPerExpansion);
    return verdict.solution;
  }

  bool matters(Board board, Cell snake, const Replay& solution) const {
    board.set(snake, set_of(Piece::kWall));
    return solve(board, solution.moves_played).value().pushes < solution.pushes;
  }

  bool is_free_for_a_snake(Cell cell) const {
    const Cell player = level_.find(Piece::kPlayer).at(0);
    return cell.row != player.row && cell.column != player.column &&
           std::ranges::count(level_.find(Piece::kSnake), cell.row, &Cell::row) == 0;
  }

  // Turns a wall into a snake that spoils the solution, and leaves only longer ones.
  bool force_a_detour() {
    std::vector<Cell> walls = level_.find(Piece::kWall);
    site_.random.shuffle(walls);
    for (const Cell wall : walls) {
      if (!is_inner(level_, wall) || !is_free_for_a_snake(wall)) continue;
      Board trial = level_;
      trial.set(wall, set_of(Piece::kSnake));
      if (rules().replay(trial.rows(kLegend), solution_.moves_played, {}).wins()) continue;
      const std::optional<Replay> detour = solve(trial, std::nullopt);
      if (!detour || detour->pushes <= solution_.pushes) continue;
      const auto still_matters = [&](Cell snake) { return matters(trial, snake, *detour); };
      if (!std::ranges::all_of(level_.find(Piece::kSnake), still_matters)) continue;
      level_ = trial;
      solution_ = *detour;
      return true;
    }
    return false;
  }

  bool guard_a_short_cut() {
    std::vector<GuardedShortCut> cuts = guarded_short_cuts(site_.placement.drawn, level_);
    site_.random.shuffle(cuts);
    const auto found = std::ranges::find_if(cuts, [&](const GuardedShortCut& cut) {
      const Board dug = cut.dug_into(level_);
      return is_free_for_a_snake(cut.snake) && site_.admits(dug) && matters(dug, cut.snake, solution_);
    });
    if (found != cuts.end()) level_ = found->dug_into(level_);
    return found != cuts.end();
  }

  const Site& site_;
  Board level_;
  Replay solution_;
};

}  // namespace

std::optional<Start> with_all_snakes(const Start& start, const Site& site) {
  return SnakeAdder(start, site).run(start);
}

}  // namespace levelsmith::sokoban
