#include "gen/sokoban/large/easing.h"

#include "gen/design/checks.h"
#include "gen/design/tighten.h"
#include "gen/sokoban/large/tuning.h"
#include "levels/snakes.h"
#include "levels/sokoban/rules.h"

namespace levelsmith::sokoban {

Rows eased(const UnitContext& unit, LargeDesigner& designer, const Start& start) {
  const Board level(start.level, kLegend);
  Board drawn = designer.drawn();
  for (const Cell cell : level.cells()) {
    if (watcher(level, cell, kFixed)) drawn.remove(cell, Piece::kUndecided);
  }
  const auto score_of = [&](const Rows& rows) {
    Verdict graded;
    check_grade(unit, rows, false, graded);
    return graded.difficulty->score.value();
  };
  double score = score_of(start.level);
  int tries = tuning::large::kTriesToEase;
  const auto is_better = [&](const Board& trial) {
    const Rows rows = trial.rows(kLegend);
    if (score <= unit.band.high || tries == 0 || !rules().replay(rows, start.solution, {}).wins() ||
        !designer.admits(rows))
      return false;
    --tries;
    const double lower = score_of(rows);
    if (lower >= unit.band.low) score = lower;
    return lower >= unit.band.low;
  };
  return tighten(level, rules().replay(start.level, start.solution, {}), {drawn, is_better, &unit.request},
                 unit.random)
      .rows(kLegend);
}

}  // namespace levelsmith::sokoban
