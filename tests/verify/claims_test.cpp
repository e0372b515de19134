#include "levels/suite.h"
#include "tests/verify/asking.h"

namespace levelsmith::testing {

const Notes suite_notes{{"Format", std::string(kSuiteFormat)}};

// The level takes 2 pushes and 3 moves.
Verdict verify_claims(const Notes& header, const Notes& notes, const std::string& solution,
                      Budget budget = {}) {
  Level level = level_of(rows_of("#########|#@ $ .  #|#       #|#########"));
  level.notes = notes;
  if (!solution.empty()) level.records = {{solution, true, 9}};
  return verify_level(sokoban::engine(), level, header, {}, {}, budget);
}

std::string problems_with(const Notes& header, const Notes& notes, const std::string& solution = "") {
  return join(verify_claims(header, notes, solution).problems, "\n");
}

TEST(Claims, TrueOnesPass) {
  EXPECT_EQ(problems_with(suite_notes, {{"Pushes", "2"}, {"Moves", "3"}, {"Grade", "beginner"}}, "rRR"), "");
  EXPECT_EQ(problems_with({}, {{"Pushes", "4"}, {"Difficulty", "5"}}, "rRRRdrruL"), "");
}

TEST(Claims, FalseOnesAreNamed) {
  EXPECT_CONTAINS(problems_with(suite_notes, {{"Moves", "4"}}, "rRR"), "'Moves: 4' is false");
  EXPECT_CONTAINS(problems_with(suite_notes, {{"Pushes", "4"}}, "rRRRdrruL"), "the optimum is 2");
  EXPECT_CONTAINS(problems_with({}, {{"Pushes", "1"}}), "the optimum is 2");
  EXPECT_CONTAINS(problems_with({}, {{"Moves", "2"}}), "the optimum is 3");
  EXPECT_CONTAINS(problems_with({}, {{"Grade", "expert"}}), "the grade is beginner");
  EXPECT_CONTAINS(problems_with(suite_notes, {{"Difficulty", "nan"}}), "the difficulty is");
  EXPECT_CONTAINS(problems_with({}, {}, "rR"), "the solution on line 9 fails");
}

TEST(Claims, AnotherGradersScoresAreNotFalse) {
  const Verdict verdict = verify_claims({suite_notes[0], {"Grader", "0"}}, {{"Grade", "expert"}}, "");
  EXPECT_TRUE(verdict.problems.empty());
  EXPECT_CONTAINS(join(verdict.remarks, ""), "grader 0");
}

TEST(Claims, AStoredSolutionIsProofWhenTimeRunsOut) {
  const Verdict verdict =
      verify_claims(suite_notes, {{"Pushes", "4"}}, "rRRRdrruL", Budget().with_seconds(0));
  EXPECT_EQ(verdict.status, Status::kSolvable);
  EXPECT_FALSE(verdict.optimal);
  EXPECT_TRUE(verdict.problems.empty());
  EXPECT_EQ(verdict.unchecked.size(), 1U);
}

TEST(Claims, ALowerBoundIsFalseOnlyAboveASolution) {
  const auto bound = [](const char* value) { return Notes{{"Lower bound", value}}; };
  for (const char* value : {"1", "2"}) {
    const Verdict verdict = verify_claims(suite_notes, bound(value), "rRRRdrruL");
    EXPECT_TRUE(verdict.problems.empty() && verdict.unchecked.empty());
  }
  EXPECT_CONTAINS(problems_with(suite_notes, bound("3"), "rRRRdrruL"), "there is a solution with 2");
  EXPECT_CONTAINS(problems_with(suite_notes, bound("many")), "not a whole number");
}

}  // namespace levelsmith::testing
