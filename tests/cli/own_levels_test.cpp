#include "tests/cli/program.h"

namespace levelsmith::testing {

class OwnLevels : public Program {
 protected:
  static std::int64_t count_of(char symbol, const Json& level) {
    return std::ranges::count(join(level["board"].get<Rows>(), ""), symbol);
  }

  const std::string beginners = "generate --rules ice --seed 1 --grade beginner ";
};

TEST_F(OwnLevels, ComeInTheirGameWithClaimsThatHold) {
  EXPECT_CONTAINS(run(beginners + "--count 2 --jobs 1 -o one.txt").err, "as many Target as Crate");
  run(beginners + "--count 2 --jobs 2 -o two.txt");
  EXPECT_EQ(read("one.txt"), read("two.txt"));
  EXPECT_CONTAINS(read("one.txt"), "title Ice\n");
  EXPECT_EQ(boards_in("one.txt").size(), 2U);
  shell("sed 's/(Moves: /(Moves: 1/' one.txt >false.txt");
  EXPECT_EQ(run("verify false.txt").code, 1);
  run(beginners + "--count 1 --exclude one.txt -o new.txt");
  EXPECT_FALSE(boards_in("one.txt").contains(*boards_in("new.txt").begin()));
}

TEST_F(OwnLevels, ComeFromShardsToo) {
  for (const char* part : {"--shard 0/2", "--shard 1/2", "-o whole.txt"})
    EXPECT_EQ(run(beginners + "--count 2 --parts parts " + part).code, 0) << part;
  EXPECT_EQ(boards_in("whole.txt").size(), 2U);
}

TEST_F(OwnLevels, AreShippedForThreeRuleSets) {
  for (const std::string name : {"ice", "pits", "doors"})
    EXPECT_EQ(boards_in(LEVELSMITH_SOURCE "/levels/suites/" + name + ".txt").size(), 15U) << name;
}

TEST_F(OwnLevels, NeedTheMechanic) {
  const Json level = run(beginners + "--count 1 --format jsonl").lines().at(0);
  write("answer.jsonl", Json{{"board", level["board"]}, {"answer", level["solution"]}}.dump());
  EXPECT_EQ(run("score answer.jsonl --rules ice --json").lines().at(0)["won"], true);
  EXPECT_EQ(run("score answer.jsonl --rules spare-boxes --json").lines().at(0)["won"], false);
}

TEST_F(OwnLevels, KeepToTheOptions) {
  write("room.txt", "#######\n#?????#\n#??#??#\n#?????#\n#P????#\n#######\n");
  const Json level =
      run(beginners + "--count 1 --template room.txt --pieces crate=2 --format jsonl").lines().at(0);
  EXPECT_EQ(count_of('*', level) + count_of('@', level), 2);
  EXPECT_EQ(level["board"][2].get<std::string>()[3], '#');
  EXPECT_EQ(level["board"][4].get<std::string>()[1], 'P');
  expect_refusal(beginners + "--pieces Boulder=2", "the game has no object 'boulder'");
  EXPECT_CONTAINS(run(beginners + "--pieces Crate=30 --size 5x5").err, "this cannot hold: 30 Crate");
}

TEST_F(OwnLevels, ArePlacedInADrawnRoom) {
  write("room.txt", "######\n#....#\n#....#\n#....#\n######\n");
  EXPECT_CONTAINS(run("place room.txt --rules ice --solvable --seed 1 -o placed.txt").err,
                  "as many Target as Crate");
  const Json level = run("verify placed.txt --json").lines().at(0);
  EXPECT_EQ(level["status"], "solvable");
  EXPECT_EQ(count_of('#', level), 18);
  EXPECT_EQ(run("place room.txt --rules ice --pieces Crate=20").code, 1);
}

}  // namespace levelsmith::testing
