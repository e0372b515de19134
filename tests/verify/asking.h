#pragma once

#include "support/text.h"
#include "tests/helpers/brute_force.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"
#include "verify/sokoban/engine.h"
#include "verify/verdict.h"

namespace levelsmith::testing {

inline Level level_of(const Rows& rows) {
  Level level;
  level.rows = rows;
  return level;
}

inline Verdict ask(const Engine& engine, const Rows& rows, const Question& question = {}) {
  Budget budget;
  return solve_level(engine, level_of(rows), question, budget);
}

inline Question optimum_of(Metric metric, const Variant& variant = {}) {
  return {Question::Aim::kOptimum, metric, variant};
}

// The proved optimum, or nothing for a level that is proved unsolvable.
inline std::optional<int> optimum_in(const Verdict& verdict) {
  if (verdict.status == Status::kUnsolvable) return std::nullopt;
  EXPECT_TRUE(verdict.optimal) << verdict.reason;
  return static_cast<int>(length_in(verdict.metric, verdict.solution.value()));
}

}  // namespace levelsmith::testing
