#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "gen/design/graded_level.h"
#include "gen/design/tally.h"
#include "gen/game.h"

namespace levelsmith {

struct UnitResult {
  std::vector<GradedLevel> levels;
  Tally tally;
  double wasted_effort = 0;  // If it bears no new level: from 1 up, more for a wide miss or a long search.
};

// Whether a request asks for so many pushes, and for so little else, that its lineages anneal.
bool anneals(const Request& request);

// One unit of work: a few lineages on one SAT solver, each giving at most one level, so that none are
// near-twins. The result is a function of the arguments alone; the budget can only abort it, with
// LimitReached.
UnitResult run_unit(const Game& game, const Request& request, std::optional<Grade> grade,
                    std::uint64_t number, Budget& budget);

}  // namespace levelsmith
