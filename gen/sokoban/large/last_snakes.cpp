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
    solution_ = shorten(level_, start.solution);
    for (const Cell snake : level_.find(Piece::kSnake)) {
      if (!matters(level_, snake)) level_.set(snake, set_of(Piece::kWall));
    }
    if (level_.count(Piece::kSnake) == 0) return std::nullopt;
    while (level_.count(Piece::kSnake) < site_.snakes) {
      std::vector<GuardedShortCut> cuts = guarded_short_cuts(site_.placement.drawn, level_);
      site_.random.shuffle(cuts);
      if (std::ranges::none_of(cuts, [&](const GuardedShortCut& cut) { return try_to_add(cut); }))
        return std::nullopt;
    }
    return Start{level_.rows(kLegend), solution_.moves_played, start.changes};
  }

 private:
  // By a search of fixed size.
  Replay shorten(const Board& board, const std::string& known) const {
    Question question;
    question.most_ticks = tuning::large::kTicksForASnake;
    question.known = known;
    // The searches of a team spend copies of the budget, so the effort is counted here.
    Budget own = site_.budget;
    const Verdict verdict = prove(engine(), board.rows(kLegend), question, own);
    site_.budget.tick(verdict.effort.expanded * tuning::large::kTicksPerExpansion);
    return verdict.solution.value();
  }

  bool matters(Board board, Cell snake) const {
    board.set(snake, set_of(Piece::kWall));
    return shorten(board, solution_.moves_played).pushes < solution_.pushes;
  }

  bool try_to_add(const GuardedShortCut& cut) {
    const Cell player = level_.find(Piece::kPlayer).at(0);
    const Board dug = cut.dug_into(level_);
    if (cut.snake.row == player.row || cut.snake.column == player.column || !site_.admits(dug) ||
        !matters(dug, cut.snake))
      return false;
    level_ = dug;
    return true;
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
