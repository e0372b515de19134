#include "tests/cli/drat_checker.h"
#include "tests/cli/program.h"

namespace levelsmith::testing {

using Place = Program;

TEST_F(Place, SolvablePlacementsVerify) {
  write_board("room.xsb", "#######|#     #|#  #  #|#     #|#     #|#######");
  ASSERT_EQ(run("place room.xsb --boxes 3 --solvable --count 4 --seed 1 -o placed.sok").code, 0);
  const Outcome verified = run("verify placed.sok --json");
  EXPECT_EQ(verified.code, 0);
  EXPECT_EQ(verified.lines().size(), 4U);
  const auto first = [&](const std::string& seed) {
    return run("place room.xsb --boxes 3 --json --seed " + seed).lines().at(0)["board"];
  };
  EXPECT_EQ(first("1"), first("1"));
  EXPECT_NE(first("1"), first("2"));
}

TEST_F(Place, ThreadsChangeNoPlacement) {
  // Only a hard placement is worth a second thread.
  std::vector<std::string> rows(18, "#" + std::string(20, ' ') + "#");
  rows.front() = rows.back() = std::string(22, '#');
  for (const int row : {2, 6, 10, 14}) rows[row] = "# #  #  #  #  #  #  ##";
  write("room.xsb", join(rows, "\n"));
  const std::string command = "place room.xsb --boxes 45 --solvable --seed 1 --time-limit inf ";
  const Outcome alone = run(command + "--jobs 1");
  ASSERT_EQ(alone.code, 0) << alone.err;
  EXPECT_EQ(run(command + "-j 4").out, alone.out);
  expect_refusal(command + "--jobs 0", "--jobs");
}

TEST_F(Place, SaysWhenThereAreNoMore) {
  write_board("room.xsb", "#####|#   #|#####");
  const Outcome outcome = run("place room.xsb --count 10 --json");
  EXPECT_EQ(outcome.code, 0);
  EXPECT_EQ(outcome.lines().size(), 6U);
  EXPECT_CONTAINS(outcome.err, "no more");
}

TEST_F(Place, ExplainsWhatDoesNotFit) {
  write_board("room.xsb", "#####|#   #|#####");
  const Outcome outcome = run("place room.xsb --boxes 2 --dimacs room.cnf");
  EXPECT_EQ(outcome.code, 1);
  EXPECT_CONTAINS(outcome.out, "room for only 3 pieces");
  EXPECT_CONTAINS(read("room.cnf"), "= box at row 2, column 4\n");
  expect_refusal("place room.xsb --dimacs ./room.xsb", "would overwrite");
}

const std::string three_row_maze = "%%%%%%|%K   %|%  O E|%    %|%%%%%%";

TEST_F(Place, ExplainsOneSnakeTooMany) {
  write_board("room.lab", three_row_maze);
  const Json result = run("place room.lab --snakes 3 --json").lines().at(0);
  EXPECT_CONTAINS(result["reason"], "3 snakes and the player need 4 different rows; only 3 have a free cell");
  EXPECT_EQ(result["conflict"], (Json{"exactly 1 player", "exactly 3 snakes", "at most one snake in a row",
                                      "no snake in the player's row"}));
  EXPECT_EQ(result["most_snakes"], 2);
  expect_refusal("place room.lab --snakes -2", "--snakes: -2 is negative");
  expect_refusal("place room.lab --boxes 2", "--boxes does not apply to maze");
}

TEST_F(Place, ItsProofRefutesItsFormulaAndNoOther) {
  write_board("room.lab", three_row_maze);
  write_board("room.xsb", "#####|#  ##|#   #|##  #|#####");
  write_board("column.lab", "%%%|% %|% E|% %|%%%");
  for (const char* instance : {"room.lab --snakes 3", "room.lab --snakes 9", "room.lab --keys 6 --rocks 6",
                               "column.lab --snakes 1", "room.xsb --boxes 3 --solvable"}) {
    ASSERT_EQ(run(std::string("place --dimacs f.cnf --proof f.drat ") + instance).code, 1) << instance;
    EXPECT_TRUE(refutes(read("f.cnf"), read("f.drat"))) << instance;
  }
  EXPECT_FALSE(refutes(read("f.cnf"), "0\n")) << "a proof without its lemmas";
  EXPECT_FALSE(refutes(read("f.cnf"), "")) << "a proof without its end";

  ASSERT_EQ(run("place room.xsb --boxes 3 --dimacs sat.cnf --proof sat.drat").code, 0);
  EXPECT_FALSE(refutes(read("sat.cnf"), read("f.drat")));
  EXPECT_FALSE(refutes(read("sat.cnf"), "-1 0\n0\n"));
  EXPECT_EQ(std::ranges::count(files(), "sat.drat"), 0);
}

}  // namespace levelsmith::testing
