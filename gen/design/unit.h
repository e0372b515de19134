#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "gen/design/graded_level.h"
#include "gen/design/tally.h"
#include "gen/game.h"

namespace levelsmith {

// Where a slice of a maximising lineage has led.
struct SliceEnd {
  std::uint64_t lineage = 0;
  double height = 0;  // The best rating that the designer gave a layout on the way.
  double merit = 0;   // The measure of the unit's level, if it has one.
  Rows peak;
  Rows end;
};

struct UnitResult {
  std::vector<GradedLevel> levels;
  std::optional<SliceEnd> slice_end;
  Tally tally;
  double wasted_effort = 0;  // If it bears no new level: from 1 up, more for a wide miss or a long search.
};

// Whether a request asks for so many pushes, and for so little else, that its lineages anneal.
bool anneals(const Request& request);

// The numbers of pieces for a unit. Harder grades lean to the high end of a range.
Counts choose_counts(const Request& request, std::optional<Grade> grade, Random& random);

// One unit of work: a few lineages on one SAT solver, each giving at most one level, so that none are
// near-twins. The result is a function of the arguments alone; the budget can only abort it, with
// LimitReached.
UnitResult run_unit(const Game& game, const Request& request, std::optional<Grade> grade,
                    std::uint64_t number, Budget& budget);

}  // namespace levelsmith
