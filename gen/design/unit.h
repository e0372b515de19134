#pragma once

#include <cstdint>
#include <optional>

#include "gen/game.h"

namespace levelsmith {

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
