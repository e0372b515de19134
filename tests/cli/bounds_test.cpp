#include <set>

#include "levels/level.h"
#include "tests/cli/program.h"
#include "tests/helpers/brute_force.h"

namespace levelsmith::testing {

using Bounds = Program;

TEST_F(Bounds, RawLevelsHaveTheirFewestMovesInRange) {
  const Outcome made =
      run("generate --size 6x6 --boxes 1 --min-moves 3 --max-moves 10 --allow twins,dead-ends --count 400 "
          "--seed 1 --json");
  ASSERT_EQ(made.code, 0) << made.err;
  std::set<Rows> boards;
  std::set<int> lengths;
  for (const Json& level : made.lines()) {
    boards.insert(level["board"].get<Rows>());
    lengths.insert(brute_force_sokoban(level["board"].get<Rows>(), Counted::kMoves).value());
    EXPECT_LE(level["moves"], 10);
  }
  EXPECT_EQ(boards.size(), 400U);
  EXPECT_EQ(lengths, (std::set{3, 4, 5, 6, 7, 8, 9, 10}));
}

TEST_F(Bounds, ACorridorNeedsDeadEnds) {
  const std::string corridors = "generate --size 8x3 --boxes 1 --grade any --count 2 --seed 1 --json";
  const Outcome refused = run(corridors);
  EXPECT_EQ(refused.code, 1);
  EXPECT_CONTAINS(refused.err, "no useless dead end");
  const std::vector<Json> levels = run(corridors + " --allow dead-ends").lines();
  ASSERT_EQ(levels.size(), 2U);
  EXPECT_EQ(levels[0]["board"].size(), 3U);
}

TEST_F(Bounds, AMoveOptimalSuiteSaysSoAndIsHeldToIt) {
  const Outcome made =
      run("generate --size 8x8 --boxes 3 --count 8 --grade any --optimal moves --seed 1 -o suite.sok --json");
  ASSERT_EQ(made.code, 0) << made.err;
  for (const Json& level : made.lines()) {
    EXPECT_EQ(level["optimal"], "moves");
    EXPECT_EQ(level["moves"], brute_force_sokoban(level["board"].get<Rows>(), Counted::kMoves).value());
  }
  EXPECT_EQ(
      shell("$LEVELSMITH convert suite.sok -o suite.jsonl && $LEVELSMITH verify suite.sok suite.jsonl").code,
      0);
  const std::string level = "Format: levelsmith-suite 1\n\n######\n# @$.#\n######\nPushes: 1\nMoves: 3\n";
  write("usual.sok", level + "\nSolution\nlrR\n");
  write("false.sok", level + "Optimal: moves\n\nSolution\nlrR\n");
  EXPECT_EQ(run("verify usual.sok").code, 0);
  EXPECT_EQ(run("verify false.sok").code, 1);
}

TEST_F(Bounds, HoldInEveryGame) {
  for (const std::string game :
       {"sokoban --size 8x8", "maze --size 8x7 --snakes 0 --rocks 3", "tiles --size 3x3"}) {
    const Outcome made =
        run("generate --count 3 --seed 1 --min-moves 14 --max-moves 18 -o suite.txt --game " + game);
    ASSERT_EQ(made.code, 0) << made.err;
    for (const Json& level : run("solve --optimal moves --json suite.txt").lines())
      EXPECT_NEAR(level["moves"].get<int>(), 16, 2) << game;
    const Outcome scored =
        run("generate --count 3 --seed 1 --min-difficulty 35 --max-difficulty 45 --json --game " + game);
    ASSERT_EQ(scored.code, 0) << scored.err;
    for (const Json& level : scored.lines()) EXPECT_NEAR(level["difficulty"].get<double>(), 40, 5) << game;
  }
  for (const Json& level :
       run("generate --game deeptrip --count 2 --seed 1 --min-moves 4 --max-moves 4 --json").lines())
    EXPECT_EQ(level["moves"], 4);
}

TEST_F(Bounds, ThatMakeNoSenseAreRefused) {
  expect_refusal("generate --min-moves 9 --max-moves 8", "--min-moves is above --max-moves");
  expect_refusal("generate --min-difficulty nan", "a score from 0 to 100");
  expect_refusal("generate --grade easy --min-difficulty 40", "--grade easy has no score");
  expect_refusal("generate --game tiles --optimal pushes", "does not apply to tiles");
  expect_refusal("generate --allow twins,ghosts", "ghosts");
  EXPECT_EQ(run("generate --boxes 4 --max-moves 3").code, 1);
}

TEST_F(Bounds, ALongLevelIsAnnealedWithinItsStyle) {
  const Outcome made =
      run("generate --size 9x8 --boxes 3 --overlap --min-pushes 40 --symmetry rotate --count 1 --seed 1 "
          "--json");
  ASSERT_EQ(made.code, 0) << made.err;
  const Rows rows = made.lines().at(0)["board"].get<Rows>();
  EXPECT_GE(brute_force_sokoban(rows, Counted::kPushes), 40);
  const std::string cells = join(rows, "");
  for (std::size_t i = 0; i < cells.size(); ++i)
    EXPECT_EQ(cells[i] == '#', cells[cells.size() - 1 - i] == '#');
}

TEST_F(Bounds, AFilterThatAGameLacksIsRefused) {
  expect_refusal("generate --game tiles --allow halls", "--allow halls does not apply to tiles");
  expect_refusal("generate --game tiles --allow twins,idle-floor",
                 "--allow idle-floor does not apply to tiles");
}

}  // namespace levelsmith::testing
