#pragma once

#include <optional>
#include <string_view>

#include "gen/design/graded_level.h"
#include "gen/design/unit_context.h"

namespace levelsmith {

// Why a candidate is not kept.
struct Rejection {
  std::string_view cause;
  std::optional<double> score = std::nullopt;  // Set if only the grade was wrong.
  bool too_large = false;                      // To prove, or to grade.
};

// Verifies, tightens and grades a candidate, and checks it against the request. Unless it is rejected, it
// goes into `level`.
std::optional<Rejection> examine(const UnitContext& unit, Candidate candidate, GradedLevel& level);

}  // namespace levelsmith
