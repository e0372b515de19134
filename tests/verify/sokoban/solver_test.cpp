#include "levels/sokoban/rules.h"
#include "tests/verify/asking.h"

namespace levelsmith::testing {

// Returns whether the level is solvable.
bool expect_sokoban_agrees(const Rows& rows) {
  SCOPED_TRACE(join(rows, "|"));
  const Engine& engine = sokoban::engine();
  const std::optional<int> pushes = brute_force_sokoban(rows, Counted::kPushes);
  EXPECT_EQ(optimum_in(ask(engine, rows, optimum_of(Metric::kPushes))), pushes);
  EXPECT_EQ(optimum_in(ask(engine, rows, optimum_of(Metric::kMoves))),
            pushes ? brute_force_sokoban(rows, Counted::kMoves) : pushes);
  EXPECT_EQ(ask(engine, rows, {Question::Aim::kAny, {}, {}}).status,
            pushes ? Status::kSolvable : Status::kUnsolvable);
  return pushes.has_value();
}

TEST(SokobanSolver, AgreesWithBruteForceOnRandomRooms) {
  Random random(1);
  int solvable = 0;
  for (int i = 0; i < 3000; ++i) {
    const int width = random.between(3, 6);
    const int height = random.between(3, 4);
    solvable +=
        expect_sokoban_agrees(random_sokoban(random, width, height, random.between(1, width * height / 5)));
  }
  EXPECT_GT(solvable, 1000);
  EXPECT_LT(solvable, 2400);
}

TEST(SokobanSolver, AgreesWithBruteForceAmongSnakes) {
  Random random(6);
  int solvable = 0;
  for (int i = 0; i < 4000; ++i) {
    solvable += expect_sokoban_agrees(
        random_sokoban(random, random.between(4, 6), 4, random.between(1, 4), random.between(1, 2)));
  }
  EXPECT_GT(solvable, 400);
}

// The generator asks so, to learn whether a snake has to be shielded.
TEST(SokobanSolver, WithoutShieldsNoReorderedPushHidesBehindABox) {
  for (const char* board : {"#######|#@ .$ #|#$$   #|#  . ##|#.#   #|#   *S#|#######",
                            "########|#    .@#|# *S#  #|# $. $ #|#    $.#|########"}) {
    Question question = optimum_of(Metric::kPushes, {.shields = false});
    question.most_expansions = 100'000;
    EXPECT_TRUE(ask(sokoban::engine(), rows_of(board), question).optimal) << board;
  }
}

TEST(SokobanSolver, AgreesWithBruteForceOnEveryBitboardSize) {
  Random random(2);
  int solvable = 0;
  for (const auto& [width, height] : {std::pair{12, 12}, {17, 17}, {22, 21}, {66, 9}, {131, 9}}) {
    for (int i = 0; i < 25; ++i)
      solvable += expect_sokoban_agrees(
          with_long_corridor(random_sokoban(random, 4, 4, 2, i % 3 == 0), width, height));
  }
  EXPECT_GT(solvable, 30);
}

TEST(SokobanSolver, SolvesTheLargestBoard) {
  Rows rows(255, "#" + std::string(253, ' ') + "#");
  rows.front() = rows.back() = std::string(255, '#');
  rows[1][1] = '@';
  rows[2][2] = '$';
  rows[40][253] = '.';
  EXPECT_EQ(optimum_in(ask(sokoban::engine(), rows)), 38 + 251);
}

TEST(SokobanSolver, SaysWhyALevelIsUnsolvable) {
  const auto reason = [](const std::string& board) { return ask(sokoban::engine(), rows_of(board)).reason; };
  EXPECT_EQ(reason("#####|#$@.#|#####"), "the box at row 2, column 2 is stuck in a corner");
  EXPECT_CONTAINS(reason("#####|# $ #|#@. #|#   #|#####"), "row 2, column 3 is on a dead cell");
  EXPECT_CONTAINS(reason("########|#. $$ .#|#  @   #|########"), "row 2, column 4 is frozen");
  EXPECT_CONTAINS(reason("#######|#@ $ .#|# $   #|##  # #|#. ####|####"), "goal at row 5, column 2");
  EXPECT_CONTAINS(reason("#########|#@$ $ ..#|#########"), "ends in a deadlock");
}

TEST(SokobanSolver, AVerdictCarriesTheCellsThatItsReasonNames) {
  const std::vector<std::pair<std::string, std::vector<Cell>>> cases{
      {"#####|#$@.#|#####", {{1, 1}}},
      {"########|#. $$ .#|#  @   #|########", {{1, 3}}},
      {"#######|#@ $ .#|# $   #|##  # #|#. ####|####", {{4, 1}}},
      {"######|#S@$.#|######", {{1, 1}, {1, 2}}},
      {"######|#@$.@#|######", {{1, 1}, {1, 4}}},
      {"######|#@$.!#|######", {{1, 4}}},
      {"#######|#@$$ .#|#######", {}}};
  for (const auto& [board, cells] : cases) {
    const Verdict verdict = ask(sokoban::engine(), rows_of(board));
    EXPECT_EQ(verdict.blamed, cells) << verdict.reason;
    for (const Cell cell : cells) EXPECT_CONTAINS(verdict.reason, describe(cell));
  }
}

// Scrambles all that a deadlock does not name, and expects the level to stay unsolvable.
TEST(SokobanSolver, DeadlockFactsAloneMakeALevelUnsolvable) {
  Random random(3);
  int checked = 0;
  for (int i = 0; i < 4000; ++i) {
    const std::vector<Fact> deadlock = ask(sokoban::engine(), random_sokoban(random, 4, 3, 3)).deadlock;
    for (int tries = 0; tries < 20 && !deadlock.empty(); ++tries) {
      const Rows other = random_sokoban(random, 4, 3, 3);
      const Board board(other, sokoban::kLegend);
      if (!std::ranges::all_of(deadlock,
                               [&](Fact fact) { return board.has(fact.cell, fact.piece) == fact.holds; }))
        continue;
      ASSERT_FALSE(brute_force_sokoban(other, Counted::kPushes)) << join(other, "|");
      ++checked;
    }
  }
  EXPECT_GT(checked, 100);
}

TEST(SokobanSolver, ALimitMeansUnknown) {
  const Level level = level_of(rows_of("#########|#@$ $ ..#|#########"));
  MemoryPool pool(100);
  const Verdict starved = solve_level(sokoban::engine(), level, {}, Budget().with_memory(&pool));
  EXPECT_EQ(starved.status, Status::kUnknown);
  EXPECT_CONTAINS(starved.reason, "memory");
  EXPECT_EQ(solve_level(sokoban::engine(), level, {}, Budget().with_seconds(0)).status, Status::kUnknown);
}

}  // namespace levelsmith::testing
