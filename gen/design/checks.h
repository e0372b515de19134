#pragma once

#include <optional>
#include <string_view>

#include "gen/design/graded_level.h"
#include "gen/design/unit_context.h"

namespace levelsmith {

// Verifies, tightens and grades a candidate, and checks it against the request. Unless it is rejected, it
// goes into `level`.
std::optional<Rejection> examine(const UnitContext& unit, Designer& designer, Candidate candidate,
                                 GradedLevel& level);

// The two checks that large levels take too.

// Adds the level's difficulty to its verdict, and holds that against the unit's band.
std::optional<Rejection> check_grade(const UnitContext& unit, const Rows& level, bool trusts_guesses,
                                     Verdict& verdict);

// Settles which solution is stored. Bounds hold for the fewest there are, and for that solution too.
std::optional<Rejection> choose_solution(const UnitContext& unit, const Rows& level,
                                         std::int64_t most_expansions, Verdict& verdict);

}  // namespace levelsmith
