#include "search/astar.h"

#include <gtest/gtest.h>

#include <set>

#include "search/two_way.h"
#include "tests/search/graph_problem.h"

namespace levelsmith::testing {

std::optional<Limit> limit_of_endless_search(Budget budget) {
  EndlessProblem problem;
  search::Effort effort;
  try {
    search::AStar(problem, budget, effort).run();
  } catch (const LimitReached& reached) {
    return reached.limit();
  }
  return std::nullopt;
}

TEST(AStar, FindsTheCheapestPathOrProvesThatThereIsNone) {
  Random random(1);
  std::set<search::Outcome> seen;
  for (int i = 0; i < 400; ++i) {
    GraphProblem problem(random, 30, 9);
    Budget budget;
    search::Effort effort;
    search::AStar astar(problem, budget, effort);
    search::Outcome outcome = search::Outcome::kUnfinished;
    while ((outcome = astar.run(3)) == search::Outcome::kUnfinished)
      ASSERT_LE(astar.lower_bound(), problem.optimum());
    ASSERT_EQ(outcome == search::Outcome::kFound ? problem.cost_of(astar.path()) : search::kHopeless,
              problem.optimum());
    seen.insert(outcome);
  }
  EXPECT_EQ(seen.size(), 2U);
}

TEST(TwoWayAStar, StopsOnlyAtTheCheapestMeeting) {
  Random random(2);
  int met = 0;
  for (int i = 0; i < 60; ++i) {
    GraphProblem forward(random, 600, 9);
    GraphProblem backward = forward.reversed();
    Budget budget;
    search::Effort effort;
    search::TwoWayAStar astar(forward, backward, true, budget, effort);
    if (astar.run(1'000'000) == search::Outcome::kExhausted) {
      ASSERT_EQ(forward.optimum(), search::kHopeless);
      continue;
    }
    auto [path, rest] = astar.paths();
    if (!path.empty() && !rest.empty()) {
      path.pop_back();
      ++met;
    }
    path.insert(path.end(), rest.rbegin(), rest.rend());
    ASSERT_EQ(forward.cost_of(path), forward.optimum());
  }
  EXPECT_GT(met, 0);
}

TEST(AStar, StopsAtEachLimitAndReturnsItsMemory) {
  MemoryPool pool(1 << 20);
  const std::atomic<bool> cancelled = true;
  EXPECT_EQ(limit_of_endless_search(Budget().with_memory(&pool)), Limit::kMemory);
  EXPECT_EQ(pool.used(), 0U);
  EXPECT_EQ(limit_of_endless_search(Budget().with_seconds(0.01)), Limit::kTime);
  EXPECT_EQ(limit_of_endless_search(Budget().with_cancel(&cancelled)), Limit::kCancelled);
}

TEST(StateTable, KeepsEveryStateThroughGrowth) {
  Budget budget;
  search::StateTable table(2, budget);
  for (search::Word i = 0; i < 100'000; ++i) ASSERT_TRUE(table.insert(std::array{i % 317, i / 317}).second);
  for (search::Word i = 0; i < 100'000; ++i) ASSERT_EQ(table.find(std::array{i % 317, i / 317}), i);
  EXPECT_EQ(table.find(std::array<search::Word, 2>{317, 0}), search::kNoNode);
}

}  // namespace levelsmith::testing
