#include <set>

#include "tests/cli/program.h"

namespace levelsmith::testing {

class Scale : public Program {
 protected:
  const std::string quick = "generate --size 8x8 --boxes 2 --grade beginner,easy --seed 5 ";

  // Signals a run once its checkpoint holds some units.
  Outcome interrupt(const std::string& signal, const std::string& arguments) const {
    return shell("$LEVELSMITH " + arguments + " -o cut.sok & run=$!\n" +
                 "until [ \"$(grep -sc '^= ' cut.sok.checkpoint)\" -ge 3 ] 2>/dev/null || ! kill -0 $run; do "
                 "sleep 0.005; done\n" +
                 "kill -" + signal + " $run; wait $run");
  }
};

TEST_F(Scale, ResumesToTheSameBytesWhereverTheCheckpointIsCut) {
  const std::string job = quick + "--count 100 --jobs 1";
  const std::string unbroken = run(job).out;
  ASSERT_NE(interrupt("KILL", job).code, 0);
  const std::string checkpoint = read("cut.sok.checkpoint");
  expect_refusal(job + " --resume -o cut.sok --overlap", "--overlap was not given and is now given");
  expect_refusal(quick + "--count 101 --resume -o cut.sok", "--count was 100 and is now 101");
  ASSERT_EQ(read("cut.sok.checkpoint"), checkpoint);

  std::string damaged = checkpoint;
  damaged[damaged.size() / 2] ^= 1;
  for (const std::string& left :
       {checkpoint, checkpoint.substr(0, checkpoint.size() - 9), checkpoint.substr(0, 40), damaged}) {
    std::remove(path("cut.sok").c_str());
    write("cut.sok.checkpoint", left);
    ASSERT_EQ(run(quick + "--count 100 --resume -o cut.sok").code, 0);
    EXPECT_EQ(read("cut.sok"), unbroken);
    EXPECT_EQ(files(), std::vector<std::string>{"cut.sok"});
  }
  EXPECT_CONTAINS(run(job + " --resume -o cut.sok").err, "already complete");
  expect_refusal("generate --count 100 --resume -o cut.sok", "--size was 8x8 and is now 10x10");
}

TEST_F(Scale, AnInterruptLeavesAValidSuite) {
  const Outcome outcome = interrupt("INT", quick + "--count 1000000");
  EXPECT_EQ(outcome.code, 3);
  EXPECT_CONTAINS(outcome.err, "--resume");
  EXPECT_FALSE(boards_in("cut.sok").empty());
}

TEST_F(Scale, MergeGradesForeignLevelsAndLosesNone) {
  ASSERT_EQ(run(quick + "--count 2 -o ours.sok").code, 0);
  write("theirs.xsb",
        "; Stuck\n#####\n#$@.#\n#####\n\n; Mine\n#####\n#@$.#\n#####\nAuthor: Me\nDifficulty: 5\n");
  EXPECT_EQ(run("merge ours.sok theirs.xsb -o all.sok").code, 1);
  const std::vector<Json> levels = run("verify all.sok --json").lines();
  ASSERT_EQ(levels.size(), 4U);
  EXPECT_EQ(levels[0]["title"], "Mine");
  EXPECT_EQ(levels[3]["title"], "Stuck");
  for (const Json& level : levels) EXPECT_EQ(level["problems"], Json::array());
  EXPECT_CONTAINS(read("all.sok"), "Author: Me\nGrade: beginner\n");
  EXPECT_CONTAINS(read("all.sok"), "Earlier difficulty: 5\n");
}

TEST_F(Scale, ExcludeKeepsTwoSetsApart) {
  ASSERT_EQ(run(quick + "--count 30 -o train.jsonl").code, 0);
  ASSERT_EQ(run(quick + "--count 30 --exclude train.jsonl -o test.sok").code, 0);
  EXPECT_EQ(boards_in("train.jsonl test.sok").size(), 60U);
  EXPECT_EQ(shell("cat train.jsonl").lines().at(29)["optimal"], "pushes");
}

TEST_F(Scale, WritesBoxoban) {
  const std::string text = run("generate --count 3 --grade any --size 9x8 --format boxoban").out;
  const std::vector<std::string_view> lines = split(text, '\n');
  ASSERT_EQ(lines.size(), 3 * 12 + 1U);
  for (std::size_t i = 0; i < 36; ++i) {
    if (i % 12 == 0) {
      EXPECT_EQ(lines[i], "; " + std::to_string(i / 12));
    } else {
      EXPECT_EQ(lines[i].size(), i % 12 == 11 ? 0U : 10U);
    }
  }
  EXPECT_EQ(std::ranges::count(text, '$'), 12);
  expect_refusal("generate --size 12x11 --format boxoban", "up to 10x10");
  expect_refusal("generate --snakes 1 --format boxoban", "no snake");
}

TEST_F(Scale, WritesBoxobanInOtherSquares) {
  for (const auto& [options, side] : {std::pair{"--boxoban-size 7 --boxes 2", 7U},
                                      {"--size 7x7 --boxes 2", 10U},
                                      {"--size 13x13", 13U},
                                      {"--size 8x8 --boxoban-size 11x11", 11U}}) {
    const std::string text =
        run(std::string("generate --count 1 --grade any --seed 1 --format boxoban ") + options).out;
    const std::vector<std::string_view> lines = split(text, '\n');
    ASSERT_EQ(lines.size(), side + 3) << options;
    for (std::size_t row = 1; row <= side; ++row) EXPECT_EQ(lines[row].size(), side) << options;
  }
  expect_refusal("generate --boxoban-size 7x8 --format boxoban", "square");
  expect_refusal("generate --boxoban-size 7", "needs the boxoban format");
}

TEST_F(Scale, WarnsOfBoxobanWithoutFourBoxes) {
  write_board("one.xsb", "#####|#@$.#|#####");
  for (const char* command :
       {"generate --count 1 --grade any --boxes 3", "convert one.xsb", "merge one.xsb", "place one.xsb"})
    EXPECT_CONTAINS(run(command + std::string(" -o out.boxoban")).err,
                    "warning: the usual Boxoban loaders need exactly four");
  EXPECT_EQ(run("generate --count 1 --grade any -o out.boxoban").err.find("warning"), std::string::npos);
}

TEST_F(Scale, TheShippedSuitesVerify) {
  EXPECT_EQ(boards_in(LEVELSMITH_SOURCE "/levels/suites/course.sok").size(), 150U);
  EXPECT_EQ(boards_in(LEVELSMITH_SOURCE "/levels/suites/expert.sok").size(), 50U);
  EXPECT_EQ(boards_in(LEVELSMITH_SOURCE "/levels/suites/dense.sok").size(), 10U);
  EXPECT_EQ(boards_in(LEVELSMITH_SOURCE "/levels/suites/snakes.sok").size(), 40U);
  EXPECT_EQ(boards_in(LEVELSMITH_SOURCE "/levels/suites/mazes.sok").size(), 40U);
}

}  // namespace levelsmith::testing
