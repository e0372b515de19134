#include "tests/cli/program.h"

namespace levelsmith::testing {

// Files that are easily half understood. Those of Tiled and of score have tests of their own.
class Misreads : public Program {
 protected:
  Misreads() { shell("cp " LEVELSMITH_SOURCE "/tests/cli/misreads/* ."); }

  void expect_result(const std::string& arguments, const std::string& result, int code = 0) const {
    const Outcome outcome = run(arguments);
    EXPECT_EQ(outcome.code, code) << arguments << outcome.err;
    EXPECT_CONTAINS(outcome.out, result);
  }
};

TEST_F(Misreads, WhatIsNotUnderstoodGetsNoVerdict) {
  expect_refusal("verify hexoban.hsb", "hexoban.hsb:4: the rows are staggered, as in Hexoban");
  expect_result("verify hexoban.hsb --legend xsb", "invalid", 1);
  expect_refusal("verify cart.p8", "there is no verdict");
  expect_refusal("verify facts-only.pddl", "this is PDDL, of which only a board in a comment is read");
}

TEST_F(Misreads, PuzzleScriptIsReadAsItsOwnEngineReadsIt) {
  for (const std::string name : {"target-solid2", "no-win", "ragged"})
    expect_result("solve ps-" + name + ".txt", "unsolvable", 1);
  for (const std::string name :
       {"dense-objects", "more-crates", "message-nospace", "multi-comment-between", "head-comment"}) {
    const std::vector<Json> levels = run("solve --json --optimal moves ps-" + name + ".txt").lines();
    ASSERT_EQ(levels.size(), 1U) << name;
    EXPECT_EQ(levels[0]["moves"], 2) << name;
  }
}

TEST_F(Misreads, RoomsOfNumbersAreReadWhole) {
  expect_result("verify gym-empty-row.csv", "solvable, 3 pushes (optimal)");
  expect_result("verify numpy2-scalars.txt", "solvable, 1 push (optimal)");
  const std::vector<Json> levels = run("convert pcg-title.txt --legend pcg-benchmark --format jsonl").lines();
  ASSERT_EQ(levels.size(), 1U);
  EXPECT_EQ(levels[0]["title"], "");
  EXPECT_FALSE(levels[0].contains("notes"));
}

TEST_F(Misreads, TilesMayStandInOneLineOrOneColumn) {
  for (const std::string file : {"tiles-dashes.txt", "tiles-one-number-a-line.txt"})
    expect_result("solve " + file, "solvable, 1 move (optimal)\n  r\n");
}

TEST_F(Misreads, ASolutionUnderAnotherKeyIsChecked) {
  expect_result("verify lurd-key.json", "the solution on line 1 fails", 1);
}

TEST_F(Misreads, TheUserMayAddSymbolsAndAnEdge) {
  expect_result("verify outside-symbol.txt --legend wtpcg --also 0=wall", "solvable, 2 pushes (optimal)");
  expect_result("verify --edge wall open-edge.xsb", "solvable, 2 pushes (optimal)");
  write_board("mixed.txt", "XXXXXX|#@o x#|######");
  expect_result("verify --also X=wall --also o=box --also x=goal mixed.txt", "solvable, 2 pushes (optimal)");
  expect_refusal("verify mixed.txt --also X", "--also: 'X' is not SYMBOL=ROLE");
  expect_refusal("verify mixed.txt --also X=lava", "--also: 'lava' is not one of wall, floor");
  expect_refusal("verify mixed.txt --also X=wall --also X=box", "'X' is given twice");
  expect_refusal("verify mixed.txt --edge floor", "--edge: 'floor' is not one of wall");
  expect_refusal("verify mixed.txt --edge wall --game tiles", "--edge does not apply to tiles");
  expect_refusal("generate --also X=wall", "--also is for the files of --template");
}

TEST_F(Misreads, EverySecondBoardMayBeAGoal) {
  const Outcome apart = run("solve tiles-start-and-goal.txt --json");
  EXPECT_EQ(apart.lines().size(), 2U);
  EXPECT_CONTAINS(apart.err, "--goal paired");
  const std::vector<Json> tasks = run("solve tiles-start-and-goal.txt --goal paired --json").lines();
  ASSERT_EQ(tasks.size(), 1U);
  EXPECT_EQ(tasks[0]["solution"], "ul");

  write_board("three.txt", "1 2|3 0||1 0|3 2||1 2|3 0||0 2|1 3||1 2|3 0||1 2 3|4 5 0||1 2|0 3");
  const std::vector<Json> three = run("solve three.txt --goal paired --json").lines();
  ASSERT_EQ(three.size(), 4U);
  EXPECT_EQ(three[0]["solution"], "u");
  EXPECT_EQ(three[1]["solution"], "lu");
  EXPECT_CONTAINS(three[2]["reason"].get<std::string>(), "the goal is 3x2, but the board is 2x2");
  EXPECT_CONTAINS(three[3]["reason"].get<std::string>(), "there is no goal after it");

  ASSERT_EQ(run("convert three.txt --goal paired --level 2 -o task.sok").code, 0);
  EXPECT_EQ(run("solve task.sok --json").lines().at(0)["solution"], "lu");
  expect_refusal("generate --game tiles --goal paired", "--goal paired does not apply to generate");
}

}  // namespace levelsmith::testing
