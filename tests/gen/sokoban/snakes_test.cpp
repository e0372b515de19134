#include "gen/design/prove.h"
#include "gen/design/slice.h"
#include "gen/sokoban/short_cuts.h"
#include "levels/sokoban/rules.h"
#include "tests/gen/generating.h"
#include "verify/sokoban/engine.h"

namespace levelsmith::testing {

Rows with_a_wall_on(const Rows& rows, Cell cell) {
  Board board(rows, sokoban::kLegend);
  board.set(cell, set_of(Piece::kWall));
  return board.rows(sokoban::kLegend);
}

std::vector<Cell> snakes_of(const Rows& rows) {
  return Board(rows, sokoban::kLegend).find(Piece::kSnake);
}

void expect_every_snake_to_matter(const GradedLevel& level, std::size_t snakes) {
  SCOPED_TRACE(join(level.rows, "|"));
  ASSERT_EQ(snakes_of(level.rows).size(), snakes);
  ASSERT_EQ(brute_force_sokoban(level.rows, Counted::kPushes), level.verdict.solution->pushes);
  for (const Cell snake : snakes_of(level.rows))
    EXPECT_LT(brute_force_sokoban(with_a_wall_on(level.rows, snake), Counted::kPushes).value(),
              level.verdict.solution->pushes);
}

Request snake_request(int count, std::vector<Grade> grades, int snakes) {
  Request request = small_request(count, std::move(grades));
  request.pieces = {{"boxes", {3, 3}}, {"snakes", {snakes, snakes}}};
  return request;
}

TEST(GeneratedSnakes, EachMattersWithOrWithoutAGrade) {
  for (const Request& request : {snake_request(8, {}, 2), snake_request(3, {}, 3),
                                 snake_request(4, {Grade::kEasy, Grade::kMedium}, 2)}) {
    const std::vector<GradedLevel> levels = generate("sokoban", request);
    for (const GradedLevel& level : levels)
      expect_every_snake_to_matter(level, request.pieces.at("snakes").low);
    EXPECT_EQ(boards_of(generate("sokoban", request, 1)), boards_of(levels));
  }
}

TEST(GeneratedSnakes, EachMattersAfterAnnealing) {
  Request request = snake_request(1, {}, 2);
  request.maximize = Measure::kPushes;
  Budget budget;
  ASSERT_EQ(prepare(game_named("sokoban"), request, budget), std::nullopt);
  std::int64_t most_pushes = 0;
  for (std::uint64_t lineage = 0; lineage < 4; ++lineage) {
    const UnitResult result =
        run_slice(game_named("sokoban"), request, {lineage, lineage, {}, 500'000}, budget);
    for (const GradedLevel& level : result.levels) {
      expect_every_snake_to_matter(level, 2);
      most_pushes = std::max(most_pushes, level.verdict.solution->pushes);
    }
  }
  EXPECT_GT(most_pushes, 25);
}

TEST(GeneratedSnakes, EachMattersInABuilding) {
  Request request = small_request(1);
  request.size = {14, 12};
  request.pieces = {{"boxes", {5, 5}}, {"snakes", {2, 2}}};
  request.keeps_unproved = true;
  request.difficulty.low = 20;
  const GradedLevel level = generate("sokoban", request).at(0);
  ASSERT_TRUE(level.verdict.optimal);
  ASSERT_EQ(snakes_of(level.rows).size(), 2U);
  Budget budget;
  for (const Cell snake : snakes_of(level.rows))
    EXPECT_LT(prove_optimum(sokoban::engine(), with_a_wall_on(level.rows, snake), {}, budget)
                  .solution.value()
                  .pushes,
              level.verdict.solution->pushes);
}

TEST(GuardedShortCuts, LeaveTheOptimumAsItIs) {
  Random random(61);
  int cuts = 0;
  int savings = 0;
  for (int i = 0; i < 10000; ++i) {
    const Rows rows = random_sokoban(random, 7, 5, 2);
    const Board board(rows, sokoban::kLegend);
    const Board undecided(board.width(), board.height(), set_of(Piece::kUndecided));
    for (const sokoban::GuardedShortCut& cut : sokoban::guarded_short_cuts(undecided, board)) {
      const Rows dug = cut.dug_into(board).rows(sokoban::kLegend);
      const std::optional<int> optimum = brute_force_sokoban(rows, Counted::kPushes);
      ASSERT_EQ(brute_force_sokoban(dug, Counted::kPushes), optimum) << join(dug, "|");
      ++cuts;
      savings += brute_force_sokoban(with_a_wall_on(dug, cut.snake), Counted::kPushes) != optimum;
    }
  }
  EXPECT_GT(cuts, 50);
  EXPECT_GT(savings, 0);
}

}  // namespace levelsmith::testing
