#include "tests/cli/program.h"

namespace levelsmith::testing {

class Optimize : public Program {
 protected:
  // Three pushes at best, and five moves.
  const std::string hall = "########\n#      #\n#  $  .#\n#@     #\n########\n";
  const std::string roundabout = "urRRurrdLulldRR";
};

TEST_F(Optimize, ShortensTheBestStoredSolutionAndKeepsTheRest) {
  write("in.sok", "Author: Us\n\nFirst\n\n" + hall + "Comment: kept\nMoves: 15\n\nSolution\n" + roundabout +
                      "\n\nSaved game\nur\n\nSecond\n\n" + hall + "\nSolution\n" + roundabout + "\n");
  const Outcome outcome = run("optimize in.sok --level 1 --json -o out.sok");
  ASSERT_EQ(outcome.code, 0) << outcome.err;
  ASSERT_EQ(outcome.lines().size(), 1U);
  const Json level = outcome.lines()[0];
  EXPECT_EQ(level["pushes_before"], 5);
  EXPECT_EQ(level["moves_before"], 15);
  EXPECT_EQ(level["pushes"], 3);
  EXPECT_EQ(level["moves"], 5);
  EXPECT_EQ(level["optimal"], "pushes");
  const std::string written = read("out.sok");
  EXPECT_CONTAINS(written, "Author: Us");
  EXPECT_CONTAINS(written, "Comment: kept\nMoves: 5\n\nSolution\n" + level["solution"].get<std::string>() +
                               "\n\nSaved game\nur\n");
  EXPECT_CONTAINS(written, "Second\n\n" + hall + "\nSolution\n" + roundabout + "\n");
  EXPECT_EQ(run("verify out.sok").code, 0);
  EXPECT_CONTAINS(run("optimize out.sok --level 1").out, "5 moves; as stored");
}

TEST_F(Optimize, KeepsASolutionThatSomeoneHasSigned) {
  write("in.sok", hall + "\nSolution by the author\n" + roundabout + "\n");
  EXPECT_CONTAINS(run("optimize in.sok -o out.sok").out,
                  "3 pushes (optimal), 5 moves; was 5 pushes, 15 moves");
  EXPECT_CONTAINS(read("out.sok"), "RRR\n\nSolution by the author\n" + roundabout);
}

TEST_F(Optimize, KeepsTheBestOfEachMeasure) {
  ASSERT_EQ(run("generate --count 30 --grade any --seed 3 -o suite.sok").code, 0);
  const std::vector<Json> by_moves = run("optimize suite.sok --optimal moves --json -o moves.sok").lines();
  const std::vector<Json> by_pushes = run("optimize moves.sok --json").lines();
  ASSERT_EQ(by_moves.size(), 30U);
  int traded = 0;
  for (std::size_t i = 0; i < by_moves.size(); ++i) {
    EXPECT_EQ(by_moves[i]["optimal"], "moves");
    EXPECT_EQ(by_pushes[i]["pushes_before"], by_moves[i]["pushes_before"]);
    traded += by_moves[i]["pushes"] > by_moves[i]["pushes_before"];
  }
  EXPECT_GT(traded, 0);
  EXPECT_EQ(run("verify moves.sok").code, 0);
}

TEST_F(Optimize, FindsASolutionWhereTheStoredOneFails) {
  write("in.sok", hall + "\nSolution\nuuu\n");
  const Json level = run("optimize in.sok --json").lines().at(0);
  EXPECT_EQ(level["moves"], 5);
  EXPECT_TRUE(level["moves_before"].is_null());
  EXPECT_CONTAINS(level["remarks"][0].get<std::string>(), "the solution on line 8 fails");
}

TEST_F(Optimize, NeverMakesOneWorseWhenTheTimeIsUp) {
  write("in.sok", hall + "\nSolution\n" + roundabout + "\n");
  const Outcome outcome = run("optimize in.sok --time-limit 0.000001 --json");
  EXPECT_EQ(outcome.code, 0);
  EXPECT_LE(outcome.lines().at(0)["moves"], 15);
}

TEST_F(Optimize, WritesWhatItHasOnCtrlC) {
  std::string large = "##########\n#@       #\n";
  for (int i = 0; i < 12; ++i) large += "# $ $ .. #\n#        #\n";
  write("in.sok", hall + "\n" + large + "##########\n\n" + hall);
  const Outcome outcome = shell(
      "$LEVELSMITH optimize in.sok --optimal moves --time-limit 1000 --jobs 1 -o out.sok >log & run=$!\n"
      "until grep -q 'level 1' log || ! kill -0 $run; do sleep 0.01; done; kill -INT $run; wait $run");
  EXPECT_EQ(outcome.code, 3);
  EXPECT_CONTAINS(outcome.err, "Interrupted");
  const std::vector<Json> levels = run("convert out.sok --format jsonl").lines();
  ASSERT_EQ(levels.size(), 3U);
  EXPECT_EQ(levels[0]["solution"].get<std::string>().size(), 5U);
}

TEST_F(Optimize, TakesEveryGame) {
  write("tiles.txt", "1 2 3\n4 5 6\n0 7 8\n");
  EXPECT_EQ(run("optimize tiles.txt --json").lines().at(0)["moves"], 2);
  expect_refusal("optimize tiles.txt --optimal pushes", "does not apply to tiles");
  expect_refusal("optimize tiles.txt --optimal none", "is not one of pushes, moves, cost");
}

TEST_F(Optimize, SolveWritesItsSolutionsIntoACollection) {
  write("in.txt", "; One\n" + hall + "\n; Lost\n#####\n#$@.#\n#####\n");
  EXPECT_EQ(run("solve in.txt -o out.sok").code, 1);
  EXPECT_CONTAINS(read("out.sok"), "RRR\n");
  EXPECT_CONTAINS(read("out.sok"), "#$@.#");
  EXPECT_EQ(run("solve in.txt -o -").out, read("out.sok"));
  expect_refusal("solve in.txt -o in.txt", "would overwrite");
  expect_refusal("solve in.txt -o - --json", "-o has to name a file");
  expect_refusal("solve in.txt --format xsb", "--format needs -o");
  expect_refusal("solve in.txt missing.txt -o out.sok", "missing.txt");
  EXPECT_CONTAINS(read("out.sok"), "#$@.#");
}

TEST_F(Optimize, AFaultLateInTheInputIsFoundBeforeAnyWork) {
  write("in.sok", hall);
  write("empty.sok", "No level is here.\n");
  const Outcome outcome = run("optimize in.sok empty.sok -o out.sok");
  EXPECT_EQ(outcome.code, 2);
  EXPECT_CONTAINS(outcome.err, "empty.sok");
  EXPECT_EQ(outcome.out, "");
}

TEST_F(Optimize, WritesTheFileThoughNobodyReadsTheResults) {
  std::string many;
  for (int i = 0; i < 3000; ++i) many += hall + "\n";
  write("in.sok", many);
  shell("$LEVELSMITH solve in.sok -o out.sok | head -n 1");
  EXPECT_EQ(run("convert out.sok --format jsonl").lines().size(), 3000U);
}

}  // namespace levelsmith::testing
