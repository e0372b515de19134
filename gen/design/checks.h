#pragma once

#include <optional>
#include <string_view>

#include "gen/design/unit_context.h"

namespace levelsmith {

// Why a candidate is not kept.
struct Rejection {
  std::string_view cause;
  std::optional<double> score = std::nullopt;  // Set if only the grade was wrong.
  bool too_large = false;                      // To prove, or to grade.
};

// Checks the candidate against the formula, and proves its optimum into `verdict`.
std::optional<Rejection> verify_candidate(const UnitContext& unit, const Candidate& candidate,
                                          Verdict& verdict);

// Adds the difficulty to the verdict of a verified level, and checks it against the request.
std::optional<Rejection> grade_candidate(const UnitContext& unit, const Rows& level, Verdict& verdict);

}  // namespace levelsmith
