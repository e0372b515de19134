#include "tests/cli/program.h"

namespace levelsmith::testing {

class NumberGames : public Program {
 protected:
  Json verified(const std::string& board) const {
    write_board("board.txt", board);
    return run("verify board.txt --json").lines().at(0);
  }
};

TEST_F(NumberGames, TheContentShowsTheGameEvenWhenItIsDamaged) {
  EXPECT_EQ(verified("1, 2, 3,|2, 3, 1,|1, 2, 3,")["moves"], 1);
  EXPECT_EQ(verified("A title|1\t2|0\t3")["solution"], "r");
  EXPECT_EQ(verified("1 2 3|4 5 5|7 8 0")["reason"],
            "line 2: 5 at row 2, column 3 is repeated, and 6 is missing");
  EXPECT_CONTAINS(verified("1 2 3|4 5|7 8 0")["reason"], "line 2: ragged rows");
  EXPECT_CONTAINS(verified("1 2 3|4 5 6|7 eight 0")["reason"], "line 3: 'eight' at row 3, column 2");
  EXPECT_CONTAINS(verified("2 1|3 0")["reason"], "parity");
  EXPECT_CONTAINS(verified("1 1 2|1 2 1")["reason"], "colour 2 has only 2 tiles");
}

TEST_F(NumberGames, SuitesVerifyMergeAndConvert) {
  for (const std::string game :
       {"tiles --size 3x3 --goal blank-first", "deeptrip --size 3x4 --grade beginner,easy"}) {
    ASSERT_EQ(run("generate --count 5 --seed 1 -o suite.txt --game " + game).code, 0);
    ASSERT_EQ(run("convert suite.txt -o suite.jsonl").code, 0);
    EXPECT_CONTAINS(run("merge suite.jsonl suite.txt -o merged.txt").err, "Kept 5 levels, and dropped 5");
    const Outcome outcome = run("verify suite.txt suite.jsonl merged.txt --json");
    EXPECT_EQ(outcome.code, 0) << outcome.out;
    ASSERT_EQ(outcome.lines().size(), 15U);
    for (const Json& level : outcome.lines()) EXPECT_EQ(level["optimal"], "moves");
  }
}

TEST_F(NumberGames, PlaceCompletesABoardOfColours) {
  write_board("open.txt", "? ? ?|1 2 ?|? ? 3");
  const Json placed = run("place open.txt --solvable --json --seed 1").lines().at(0);
  EXPECT_EQ(placed["game"], "deeptrip");
  EXPECT_TRUE(placed["board"][1].get<std::string>().starts_with("1 2 "));
  EXPECT_GT(placed["moves"], 0);
}

TEST_F(NumberGames, ADamagedPatternDatabaseIsBuiltAgain) {
  write_board("eight.txt", "8 6 7|2 5 4|3 0 1");
  const auto moves = [&] {
    return run("solve eight.txt --algorithm idastar --heuristic pdb --json").lines().at(0)["moves"];
  };
  EXPECT_EQ(moves(), 31);
  const std::string name = ".cache/tiles-3x3-7-8.pdb";
  const std::string whole = read(name);
  ASSERT_FALSE(whole.empty());
  for (const std::string& damaged :
       {whole.substr(0, whole.size() - 40) + std::string(40, 'z'), whole.substr(0, 70)}) {
    write(name, damaged);
    EXPECT_EQ(moves(), 31);
    EXPECT_EQ(read(name), whole);
  }
}

TEST_F(NumberGames, WrongParityNamesTheGoalAndOneThatCanBeReached) {
  EXPECT_CONTAINS(verified("1 2 3|8 4 0|7 6 5")["reason"],
                  "the goal is taken to be blank-last, but --goal spiral can be reached");
  EXPECT_EQ(run("solve board.txt --goal spiral --json").lines().at(0)["solution"], "l");
}

TEST_F(NumberGames, AGoalFromAFileGoesIntoTheSuite) {
  write_board("goal.txt", "8 0 6|5 4 7|2 3 1");
  ASSERT_EQ(run("generate --game tiles --goal goal.txt --count 5 --seed 1 -o suite.sok").code, 0);
  EXPECT_CONTAINS(read("suite.sok"), "\nRules: goal 8 0 6/5 4 7/2 3 1\n");
  const Outcome outcome = run("verify suite.sok --json");
  EXPECT_EQ(outcome.code, 0);
  EXPECT_EQ(outcome.lines().at(4)["optimal"], "moves");
  write_board("small.txt", "1 2|0 3");
  expect_refusal("solve small.txt --goal goal.txt", "small.txt:1: the goal is 3x3, but the board is 2x2");
  expect_refusal("solve small.txt --goal snail", "not one of blank-last, blank-first, spiral, nor a file");
  write_board("bad.txt", "1 2|2 0");
  expect_refusal("solve small.txt --goal bad.txt",
                 "--goal: bad.txt: line 2: 2 at row 2, column 1 is repeated");
}

}  // namespace levelsmith::testing
