#include "tests/cli/program.h"

namespace levelsmith::testing {

class GradesOutOfReach : public Program {
 protected:
  // One box in so small a room is never more than a beginner's level.
  const std::string one_box = "generate --size 7x7 --boxes 1 --count 5 --seed 1 --patience 0.02 ";
};

TEST_F(GradesOutOfReach, GiveTheirShareToOthersOnAnyThreads) {
  const Outcome outcome = run(one_box + "--jobs 1 -o one.sok");
  EXPECT_EQ(outcome.code, 0);
  EXPECT_CONTAINS(outcome.err, "Out of reach: easy, medium, hard, expert.");
  EXPECT_EQ(boards_in("one.sok").size(), 5U);
  EXPECT_CONTAINS(read("one.sok"), "Options: --count 5 --size 7x7 --boxes 1\n");
  run(one_box + "--jobs 3 -o three.sok");
  EXPECT_EQ(read("three.sok"), read("one.sok"));
  EXPECT_CONTAINS(run(one_box + "--resume -o one.sok").err, "already complete");
}

TEST_F(GradesOutOfReach, StayMissingIfTheyWereNamed) {
  EXPECT_EQ(run(one_box + "--grade beginner,easy,medium,hard,expert -o named.sok").code, 3);
  EXPECT_EQ(boards_in("named.sok").size(), 1U);
}

TEST_F(GradesOutOfReach, AreJoinedFromShards) {
  for (const char* part : {"--shard 0/2", "--shard 1/2", "-o whole.sok"})
    EXPECT_EQ(run(one_box + "--parts parts " + part).code, 0) << part;
  EXPECT_EQ(boards_in("whole.sok").size(), 5U);
}

}  // namespace levelsmith::testing
