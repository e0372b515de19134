#include "tests/verify/asking.h"
#include "tests/verify/numbers.h"
#include "verify/tiles/engine.h"

namespace levelsmith::testing {

TEST(TileSolver, AgreesWithBreadthFirstSearchForEveryGoal) {
  Random random(1);
  int solvable = 0;
  for (const auto& [width, height] : {std::pair{1, 1}, {1, 4}, {5, 1}, {2, 2}, {3, 2}, {2, 4}}) {
    for (const std::string& goal : {std::string(), std::string("blank-first"), std::string("spiral"),
                                    tiles::goal_like(random_tiles(random, width, height).rows()),
                                    tiles::goal_like(random_tiles(random, width, height).rows())}) {
      const Variant variant{.tile_goal = goal};
      const auto distances = tile_distances(width, height, variant);
      for (int i = 0; i < 40; ++i) {
        const NumberGrid board = random_tiles(random, width, height);
        const auto known = distances.find(board.cells);
        const std::optional<int> moves =
            known == distances.end() ? std::nullopt : std::optional(known->second);
        for (const Rows& rows : {board.rows(), tiles::rules().canonical(board.rows(), variant)}) {
          ASSERT_EQ(optimum_in(ask(tiles::engine(), rows, {Question::Aim::kAuto, {}, variant})), moves)
              << join(rows, "|");
        }
        solvable += moves.has_value();
      }
    }
  }
  EXPECT_GT(solvable, 200);
}

TEST(TileSolver, SolvesLargeAndNarrowBoardsQuicklyAndSaysItIsNoOptimum) {
  Random random(2);
  for (const auto& [width, height] : {std::pair{10, 10}, {2, 15}, {19, 3}, {17, 17}}) {
    NumberGrid board = random_tiles(random, width, height);
    while (ask(tiles::engine(), board.rows(), {Question::Aim::kOptimum, {}, {}, 1}).status ==
           Status::kUnsolvable)
      random.shuffle(board.cells);
    const Verdict verdict = ask(tiles::engine(), board.rows(), {Question::Aim::kAuto, {}, {}, 1});
    EXPECT_EQ(verdict.status, Status::kSolvable);
    EXPECT_FALSE(verdict.optimal);
  }
}

TEST(TileSolver, PatternDatabasesAreExactEnoughWhereverTheBlankBelongs) {
  for (const char* goal : {"spiral", "1 0 2/3 4 5/6 7 8", "8 7 0/6 5 4/3 2 1"}) {
    const Variant variant{.tile_goal = goal};
    int place = 0;
    for (const auto& [cells, moves] : tile_distances(3, 3, variant)) {
      if (++place % 5000 != 0) continue;
      NumberGrid board(3, 3);
      board.cells = cells;
      const Method by_tables{{.algorithm = search::Algorithm::kIdaStar, .depth_limit = {}}, "pdb", false, {}};
      ASSERT_EQ(optimum_in(ask(tiles::engine(), board.rows(),
                               {.metric = {}, .variant = variant, .method = by_tables})),
                moves)
          << goal;
      ASSERT_EQ(ask(tiles::engine(), board.rows(), {Question::Aim::kAny, {}, variant}).status,
                Status::kSolvable);
    }
  }
}

TEST(TileGoal, TheSpiralRunsClockwise) {
  EXPECT_EQ(tiles::solved_board(4, 3, {.tile_goal = "spiral"}).rows(), rows_of("1 2 3 4|10 11 0 5|9 8 7 6"));
}

}  // namespace levelsmith::testing
