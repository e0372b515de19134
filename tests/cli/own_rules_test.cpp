#include "tests/cli/program.h"
#include "tests/helpers/small_games.h"

namespace levelsmith::testing {

class OwnRules : public Program {
 protected:
  OwnRules() {
    write("game.txt",
          small_game("[ action Player | Ball ] -> [ Player | ]\nlate [ Player Gem ] -> [ Player ]",
                     "message One,P.BG,message Two,P#G", "no Gem"));
  }
};

TEST_F(OwnRules, EachShippedGameHasThreeSolvableLevels) {
  for (const std::string name :
       {"spare-boxes", "spare-goals", "colours", "pits", "ice", "doors", "pull", "chain"}) {
    const std::vector<Json> levels =
        run("solve --json " LEVELSMITH_SOURCE "/levels/rule_sets/" + name + ".txt").lines();
    ASSERT_EQ(levels.size(), 3U) << name;
    for (const Json& level : levels) {
      EXPECT_EQ(level["optimal"], "moves") << name;
      EXPECT_EQ(level["rules"], name);
    }
  }
}

TEST_F(OwnRules, AreVerifiedSolvedAndWrittenBack) {
  const Outcome verified = run("verify game.txt --json");
  EXPECT_EQ(verified.code, 1);
  const std::vector<Json> levels = verified.lines();
  EXPECT_EQ(levels.at(0)["game"], "puzzlescript");
  EXPECT_EQ(levels.at(0)["solution"], "rxrr");
  EXPECT_EQ(levels.at(0)["grade"], "beginner");
  EXPECT_EQ(levels.at(1)["status"], "unsolvable");
  EXPECT_EQ(run("solve game.txt --level 2 --json").lines().at(0)["board"], Json::array({"P#G"}));
  run("solve game.txt -o solved.txt");
  EXPECT_CONTAINS(read("solved.txt"),
                  "LEVELS\n\nmessage One\n\n(Solution: rxrr)\nP.BG\n\nmessage Two\n\nP#G\n");
  shell("sed 's/rxrr/rxr/' solved.txt >false.txt; sed 's/rxrr/lrlrxrr/' solved.txt >long.txt");
  EXPECT_CONTAINS(run("verify false.txt").out, "fails: it ends before the level is won");
  EXPECT_EQ(run("optimize long.txt --level 1 --json").lines().at(0)["moves"], 4);
  EXPECT_CONTAINS(run("solve game.txt --level 1 --algorithm astar").out, "rxrr");
  EXPECT_CONTAINS(run("convert game.txt --format svg").out, "<g id=\"object4\"");
}

TEST_F(OwnRules, ServeBoardsThatComeWithoutTheirGame) {
  write("boards.txt", "PBG\n\nP?G\n");
  const std::vector<Json> levels = run("solve boards.txt --rules game.txt --json").lines();
  EXPECT_EQ(levels.at(0)["solution"], "xrr");
  EXPECT_EQ(levels.at(1)["reason"], "line 3: '?' at row 1, column 2 is not in the legend");
  write("boards.json", R"([{"board": ["P*..O#"]}])");
  EXPECT_EQ(run("solve boards.json --rules ice --json").lines().at(0)["solution"], "r");
  expect_refusal("solve boards.txt --game puzzlescript", "give --rules");
  expect_refusal("solve boards.txt --rules icy", "'icy' is not one of chain,");
  expect_refusal("solve boards.txt --rules ice --game maze", "--rules does not apply to maze");
  expect_refusal("solve game.txt --optimal pushes", "its optimum is moves");
  expect_refusal("solve boards.txt --rules game.txt -o game.txt", "would overwrite");
}

TEST_F(OwnRules, JudgeAnswers) {
  write("answers.jsonl", R"({"board": ["P.BG"], "answer": "right, right, action, right, right"})"
                         "\n"
                         R"({"board": ["P.BG"], "answer": "rrr"})"
                         "\n");
  const std::vector<Json> scores = run("score answers.jsonl --rules game.txt --json").lines();
  EXPECT_EQ(scores.at(0)["played"], "rrxrr");
  EXPECT_EQ(scores.at(0)["excess"], 1);
  EXPECT_EQ(scores.at(1)["won"], false);
  EXPECT_EQ(scores.at(1)["illegal_at"], nullptr);
  shell(R"("$LEVELSMITH" solve game.txt --level 1 --json | sed 's/"solution"/"answer"/' >own.jsonl)");
  EXPECT_EQ(run("score own.jsonl --json").lines().at(0)["won"], true);
}

TEST_F(OwnRules, ALevelGoesToSokobansEngineOnlyIfItIsValidThere) {
  write("mixed.txt",
        small_game("[ > Player | Crate ] -> [ > Player | > Crate ]", "P*O,*P*O", "all Target on Crate"));
  const std::vector<Json> levels = run("solve mixed.txt --json").lines();
  EXPECT_EQ(levels.at(0)["game"], "sokoban");
  EXPECT_EQ(levels.at(1)["game"], "puzzlescript");
  EXPECT_EQ(levels.at(1)["solution"], "r");
}

}  // namespace levelsmith::testing
