#pragma once

#include <string>
#include <vector>

#include "levels/files/text_source.h"
#include "levels/level.h"
#include "levels/notation/notation.h"

namespace levelsmith::core {

struct SolveRate {
  Level level;
  double attempts;
  double successes;
};

// Reads a table with the columns `level` (rows joined by |), `n_attempts` and `n_solved`.
// A row with a gap is skipped, with a warning. Throws InputError, naming the line.
std::vector<SolveRate> read_solve_rates(TextSource source, const Rules& rules,
                                        const Expectation& expected = {});

constexpr std::string_view kSolveRatesHeading = "id\tlevel\tn_attempts\tn_solved\n";
std::string format_solve_rate(std::size_t id, const Rows& board, std::int64_t attempts,
                              std::int64_t successes);

}  // namespace levelsmith::core
