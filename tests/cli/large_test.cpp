#include <algorithm>

#include "tests/cli/program.h"

namespace levelsmith::testing {

class Large : public Program {
 protected:
  static double share_of_floor(const Rows& board) {
    const std::string cells = join(board, "");
    return static_cast<double>(std::ssize(cells) - std::ranges::count(cells, '#')) /
           static_cast<double>((board.size() - 2) * (board[0].size() - 2));
  }

  const std::string small = "generate --size 15x13 --boxes 8 --optimal auto --seed 1 ";
};

TEST_F(Large, AreTheSameOnAnyThreadsAndAfterAStop) {
  const std::string request = small + "--grade beginner,easy --count 4 ";
  const Outcome whole = run(request + "--jobs 2 --json -o whole.sok");
  ASSERT_EQ(whole.code, 0) << whole.err;
  for (const Json& level : whole.lines()) EXPECT_GE(share_of_floor(level["board"]), 0.35);
  EXPECT_EQ(run(request + "--jobs 1 --time-limit 0.2 -o stopped.sok").code, 3);
  ASSERT_EQ(run(request + "--jobs 1 --memory-limit 200 --resume -o stopped.sok").code, 0);
  EXPECT_EQ(read("stopped.sok"), read("whole.sok"));
  EXPECT_EQ(boards_in("whole.sok").size(), 4U);
}

TEST_F(Large, KeepToATemplateItsSymmetryAndTheFill) {
  Rows outline(13, "#" + std::string(15, '?') + "#");
  outline.front() = outline.back() = std::string(17, '#');
  outline[1] = outline[2] = "####?????????####";
  write_board("outline.xsb", join(outline, "|"));
  const Outcome outcome =
      run("generate --template outline.xsb --boxes 8 --goals together --symmetry mirror --fill 55 "
          "--min-pushes 50 --optimal auto --count 1 --seed 1 --json");
  ASSERT_EQ(outcome.code, 0) << outcome.err;
  const Json level = outcome.lines().at(0);
  const Rows board = level["board"];
  EXPECT_GE(share_of_floor(board), 0.55);
  EXPECT_GE(level.value("lower_bound", level["pushes"]), 50);
  for (std::size_t row = 0; row < board.size(); ++row) {
    for (std::size_t column = 0; column < 17; ++column) {
      EXPECT_EQ(board[row][column] == '#', board[row][16 - column] == '#');
      EXPECT_TRUE(outline[row][column] == '?' || board[row][column] == '#');
    }
  }
}

// Tiles are the quickest levels whose optimum is out of reach.
TEST_F(Large, AnUnprovedLevelClaimsOnlyItsBoundInEveryFormAndThroughShards) {
  const std::string request = "generate --game tiles --size 6x6 --grade expert --count 2 --seed 1 ";
  const Outcome strict = run(request + "--patience 0.001");
  EXPECT_EQ(strict.code, 3);
  EXPECT_CONTAINS(strict.err, "try --optimal auto");

  for (const char* shard : {"0/2", "1/2"})
    ASSERT_EQ(run(request + "--optimal auto --parts parts --shard " + shard).code, 0);
  const Outcome joined = run(request + "--optimal auto --parts parts --json -o all.sok");
  EXPECT_CONTAINS(joined.err, "0 proved, 2 with only a lower bound");
  const Json level = joined.lines().at(0);
  EXPECT_TRUE(level["optimal"].is_null());
  EXPECT_EQ(level["estimated"], true);
  EXPECT_GT(level["lower_bound"], 0);
  EXPECT_LT(level["lower_bound"], level["moves"]);
  EXPECT_EQ(read("all.sok").find("Moves:"), std::string::npos);
  const Json converted = run("convert all.sok --format jsonl").lines().at(0);
  EXPECT_EQ(converted["lower_bound"], level["lower_bound"]);
  write("one.jsonl", converted.dump());
  EXPECT_CONTAINS(run("convert one.jsonl --format sok").out, "Lower bound: " + level["lower_bound"].dump());
  EXPECT_EQ(run("verify all.sok").code, 0);
}

TEST_F(Large, ARequestOutOfReachSaysWhatToRelax) {
  const Outcome outcome = run(small + "--grade easy --fill 96 --patience 0.01");
  EXPECT_EQ(outcome.code, 3);
  EXPECT_CONTAINS(outcome.err, "a lower --fill");
  EXPECT_CONTAINS(run("generate --size 8x8 --fill 100").err,
                  "conflict: no open hall of 3 x 4 cells; at least 36 cells of floor");
  expect_refusal("generate --fill 101", "--fill");
  expect_refusal("generate --game tiles --fill 50", "--fill does not apply to tiles");
  expect_refusal(small + "--maximize pushes", "cannot take --optimal auto");
}

TEST_F(Large, TheShippedOnesVerify) {
  const Outcome outcome = run("verify --json --level 1,30 --time-limit 100 --optimal none " LEVELSMITH_SOURCE
                              "/levels/suites/large.sok");
  EXPECT_EQ(outcome.code, 0) << outcome.err;
  ASSERT_EQ(outcome.lines().size(), 2U);
  for (const Json& level : outcome.lines()) EXPECT_EQ(level["grade"], "expert");
}

}  // namespace levelsmith::testing
