#include "tests/cli/program.h"

namespace levelsmith::testing {

using Maze = Program;

TEST_F(Maze, WritesTheCourseFilesOnRequest) {
  write_board("lab.map", "%%%%|%AK%|%%E%");
  EXPECT_EQ(run("solve lab.map --json").lines().at(0)["optimal"], "cost");
  EXPECT_EQ(files().size(), 1U);
  ASSERT_EQ(run("solve lab.map --course-files").code, 0);
  EXPECT_EQ(read("lab.map.output"), "%%%%\n%AK%\n%%E%\n(2,2)→(2,3)→(3,3)\n");
  EXPECT_CONTAINS(read("lab.map.statistics"),
                  "\nCoste total: 4\nLongitud de la ruta: 2\nNodos expandidos: 2\n");
}

TEST_F(Maze, ASuiteRemembersItsRules) {
  ASSERT_EQ(run("generate --game maze --diagonal --count 3 --seed 1 -o mazes.txt").code, 0);
  const Outcome verified = run("verify mazes.txt --json");
  EXPECT_EQ(verified.code, 0) << verified.out;
  EXPECT_EQ(verified.lines().at(2)["grade"], "medium");
}

TEST_F(Maze, GeneratesFromATemplate) {
  write_board("frame.txt", "%%%E%%%%|%??????%|%??O???%|%??????%|%??????%|%%%%%%%%");
  const Outcome made =
      run("generate --template frame.txt --keys 1 --snakes 1 --grade easy --count 2 --seed 1 --json");
  ASSERT_EQ(made.code, 0) << made.err;
  EXPECT_EQ(made.lines().at(1)["board"][0], "%%%E%%%%");
}

TEST_F(Program, AMazeThatNeedsItsTrailingSpacesGetsAWarning) {
  write_board("needs.map", "%%%%  |%A   |%%%  |%EK  |%%%%  ");
  for (const char* command : {"verify needs.map", "solve needs.map --json"}) {
    const Outcome outcome = run(command);
    EXPECT_EQ(outcome.code, 0);
    EXPECT_CONTAINS(outcome.err, "warning: needs.map:1: it is solvable only by way of its trailing spaces");
  }
  write_board("padded.map", "%%%%  |%AKE  |%%%%  ");
  EXPECT_EQ(run("verify padded.map").err, "");
}

}  // namespace levelsmith::testing
