#pragma once

#include "gen/run/generator.h"
#include "levels/suite.h"
#include "support/text.h"
#include "tests/helpers/brute_force.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {

inline Request small_request(int count, std::vector<Grade> grades = {}) {
  Request request;
  request.seed = 1;
  request.count = count;
  request.grades = std::move(grades);
  return request;
}

inline std::vector<GradedLevel> generate(std::string_view game, Request request, int jobs = 2) {
  Budget budget;
  EXPECT_EQ(prepare(game_named(game), request, budget), std::nullopt);
  Journal journal;
  Generator generator(game_named(game), request, journal);
  generator.run(jobs, 1 << 30, budget, [](std::int64_t) {});
  std::vector<GradedLevel> levels;
  generator.for_each_level([&](const Level& level, const Verdict& verdict) {
    levels.push_back({level.rows, verdict, {}});
  });
  EXPECT_EQ(std::ssize(levels), request.count);
  return levels;
}

inline std::vector<Rows> boards_of(const std::vector<GradedLevel>& levels) {
  std::vector<Rows> boards;
  boards.reserve(levels.size());
  for (const GradedLevel& level : levels) boards.push_back(level.rows);
  return boards;
}

inline std::ptrdiff_t count_of(std::string_view symbols, const Rows& rows) {
  return std::ranges::count_if(join(rows, ""), [&](char symbol) { return is_one_of(symbol, symbols); });
}

}  // namespace levelsmith::testing
