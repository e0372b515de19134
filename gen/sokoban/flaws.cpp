#include "gen/sokoban/flaws.h"

#include "gen/design/prove.h"
#include "gen/design/snake_role.h"
#include "levels/sokoban/rules.h"
#include "verify/sokoban/engine.h"

namespace levelsmith::sokoban {

std::optional<std::string_view> find_flaw(const Rows& level, const Verdict& verdict, const Board& drawn,
                                          Budget& budget) {
  const Board board(level, kLegend);
  for (const Cell box : board.find(Piece::kBox)) {
    if (!board.has(box, Piece::kGoal) || drawn.has(box, Piece::kBox)) continue;
    Board walled = board;
    walled.set(box, set_of(Piece::kWall));
    const Status status = prove_optimum(engine(), walled.rows(kLegend), {}, budget).status;
    if (status == Status::kSolvable || status == Status::kUnknown) return "a box need not move";
  }
  return find_idle_snakes(engine(), kLegend, level, {}, verdict,
                          snake_role_for(verdict.difficulty->score.grade()), budget);
}

}  // namespace levelsmith::sokoban
