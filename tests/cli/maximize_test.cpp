#include "levels/level.h"
#include "tests/cli/program.h"
#include "tests/helpers/brute_force.h"

namespace levelsmith::testing {

class Maximize : public Program {
 protected:
  Outcome search(const std::string& options) const {
    return run("generate --size 7x6 --boxes 2-3 --overlap --seed 1 " + options);
  }
};

TEST_F(Maximize, AnEffortGivesTheSameBytesOnAnyThreadsAndAfterResuming) {
  const std::string request = "--maximize pushes --count 2 ";
  ASSERT_EQ(search(request + "--effort 15000 --jobs 2 -o whole.sok").code, 0);
  ASSERT_EQ(search(request + "--effort 10 --jobs 1 -o parts.sok").code, 0);
  EXPECT_NE(read("parts.sok"), read("whole.sok"));
  const Outcome resumed = search(request + "--effort 15000 --jobs 1 -o parts.sok --resume");
  EXPECT_CONTAINS(resumed.err, "Best so far");
  EXPECT_EQ(read("parts.sok"), read("whole.sok"));
  EXPECT_EQ(run("verify whole.sok").code, 0);
  expect_refusal("generate --size 7x6 --boxes 2-3 --overlap --count 2 --maximize moves --resume -o parts.sok",
                 "--maximize was pushes");
}

TEST_F(Maximize, ReportsTheTrueFewestOfEachMeasureAndEveryBoxMoves) {
  for (const auto& [name, counted] : {std::pair<std::string, Counted>{"pushes", Counted::kPushes},
                                      {"moves", Counted::kMoves},
                                      {"changes", Counted::kBoxChanges}}) {
    const Outcome made = search("--count 1 --effort 1000 --json --maximize " + name);
    ASSERT_EQ(made.code, 0) << made.err;
    Rows rows = made.lines().at(0)["board"].get<Rows>();
    const int fewest = brute_force_sokoban(rows, counted).value();
    EXPECT_CONTAINS(made.err, "best " + std::to_string(fewest) + ",");
    EXPECT_GE(fewest, 8);
    for (std::string& row : rows) {
      for (char& cell : row) {
        if (cell != '*') continue;
        cell = '#';
        EXPECT_EQ(brute_force_sokoban(rows, Counted::kPushes), std::nullopt);
        cell = '*';
      }
    }
  }
}

TEST_F(Maximize, WorksInAnotherGame) {
  const Outcome made =
      run("generate --game tiles --size 3x2 --maximize moves --effort 1000 --count 1 --seed 1 --json");
  EXPECT_EQ(made.lines().at(0)["moves"], 21);  // No such board needs more.
}

TEST_F(Maximize, UsingUpTheTimeIsSuccess) {
  const std::string request = "--maximize difficulty --count 1 -o best.sok --json ";
  ASSERT_EQ(search(request + "--effort 1").code, 0);
  const Outcome made = search(request + "--resume --time-limit 2");
  EXPECT_EQ(made.code, 0) << made.err;
  EXPECT_EQ(run("verify --json best.sok").lines().at(0)["points"], made.lines().at(0)["points"]);
}

TEST_F(Maximize, RefusesWhatDoesNotApply) {
  expect_refusal("generate --effort 5", "--effort is for --maximize");
  expect_refusal("generate --game tiles --maximize changes", "does not apply to tiles");
  expect_refusal("generate --maximize beauty", "beauty");
}

TEST_F(Maximize, GoesOnWhereSomeRoomsAreTooLargeToList) {
  const Outcome outcome = run("generate --maximize pushes --boxes 8 --count 3 --seed 1 --effort 4000 --json");
  EXPECT_EQ(outcome.code, 0);
  ASSERT_EQ(outcome.lines().size(), 3U);
  for (const Json& level : outcome.lines()) EXPECT_EQ(level["optimal"], "pushes");
}

}  // namespace levelsmith::testing
