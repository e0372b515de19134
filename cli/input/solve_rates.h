#pragma once

#include <string>
#include <vector>

#include "levels/level.h"

namespace levelsmith::cli {

struct SolveRate {
  Level level;
  double attempts;
  double successes;
};

// Reads a table with tabs between its columns `level` (rows joined by |), `n_attempts` and `n_solved`.
// Throws InputError, naming the line.
std::vector<SolveRate> read_solve_rates(const std::string& path, const std::string& encoding = "");

constexpr std::string_view kSolveRatesHeading = "id\tlevel\tn_attempts\tn_solved\n";
std::string format_solve_rate(std::size_t id, const Rows& board, std::int64_t attempts,
                              std::int64_t successes);

}  // namespace levelsmith::cli
