#include "gen/sokoban/large/hardness.h"

#include <algorithm>

#include "gen/design/prove.h"
#include "levels/orientation.h"
#include "levels/sokoban/rules.h"
#include "support/portable_math.h"
#include "verify/sokoban/engine.h"
#include "verify/sokoban/room/matching.h"

namespace levelsmith::sokoban {
namespace {

// Half a second. A start that holds out so long is hard enough.
constexpr std::int64_t kMostTicks = 200'000'000;
constexpr std::int64_t kTicksToPolish = 12'000'000;
// Each of these is worth as much as a solver that takes e times as long. The gap counts only so far, as a
// wider one is the solver's fault.
constexpr double kChangesPerBox = 1.4;
constexpr double kGapPerBox = 3;
constexpr double kGrowthOfBound = 0.4;  // As a logarithm.

}  // namespace

Hardness measure_hardness(const Start& start, double bar, Budget& budget) {
  const Room room(start.level);
  const auto boxes = static_cast<double>(room.boxes.size());
  const double bound = MatchingBound(room, PlayMode::kForward, budget).set(room.boxes, room.player);
  std::int64_t least_ticks = kMostTicks;
  std::int64_t pushes = rules().replay(start.level, start.solution, {}).pushes;
  Hardness hardness{0, true, 0};
  // The solver can be unlucky, but seldom in two orientations.
  const std::vector<Board> images = orientations(room.board, false);
  for (const Board& board : {images.front(), images.back()}) {
    const Verdict verdict =
        prove(engine(), board.rows(kLegend),
              {.aim = Question::Aim::kAny, .metric = {}, .variant = {}, .most_ticks = least_ticks}, budget);
    hardness.ticks += verdict.ticks_to_solve + kTicksToPolish;
    hardness.is_unsolved = hardness.is_unsolved && !verdict.solution;
    least_ticks = std::min(least_ticks, verdict.ticks_to_solve);
    if (verdict.solution) pushes = std::min(pushes, verdict.solution->pushes);
    const double gap = static_cast<double>(pushes) - bound;
    hardness.merit = portable::log(static_cast<double>(least_ticks)) +
                     start.changes / boxes / kChangesPerBox + std::min(1.0, gap / boxes / kGapPerBox) +
                     portable::log(bound) / kGrowthOfBound;
    if (hardness.merit <= bar) break;
  }
  return hardness;
}

}  // namespace levelsmith::sokoban
