#include <map>

#include "tests/cli/program.h"

namespace levelsmith::testing {

class Notations : public Program {
 protected:
  Notations() { write_board("plain.xsb", "#######|#     #|# $ $ #|#@.# .#|#######"); }
};

TEST_F(Notations, AForeignLegendIsNamedOnStandardError) {
  ASSERT_EQ(run("convert plain.xsb --write-legend gym -o room.csv").code, 0);
  EXPECT_TRUE(read("room.csv").starts_with("0,0,0,0,0,0,0\n0,1,1,1,1,1,0\n0,1,4,1,4,1,0\n0,5,2,0,1,2,0\n"));
  const Outcome outcome = run("verify room.csv --json");
  EXPECT_EQ(outcome.err, "levelsmith: room.csv: read as Sokoban in the gym legend\n");
  EXPECT_EQ(outcome.lines().at(0)["board"][3], "#@.# .#");
  EXPECT_EQ(run("verify room.csv --legend gym").err, "");
}

TEST_F(Notations, JsonHasTheLegendThatIsAskedFor) {
  EXPECT_EQ(run("solve plain.xsb --json --write-legend ragen").lines().at(0)["board"][3], "#PO#_O#");
  EXPECT_EQ(run("verify plain.xsb --json --write-legend gym").lines().at(0)["board"][3][1], 5);
  const Outcome made =
      run("generate --count 2 --grade any --seed 1 --write-legend letslogic --json -o suite.json");
  EXPECT_EQ(made.lines().at(0)["map"].get<std::string>().size(), 100U);
  EXPECT_EQ(Json::parse(read("suite.json")).size(), 2U);
  EXPECT_EQ(run("verify suite.json").code, 0);
}

TEST_F(Notations, AnExtensionThatMeansAnotherFormatNeverGetsSok) {
  for (const char* name : {"a.png", "a.NPY", "a.xlsx"})
    expect_refusal(std::string("convert plain.xsb -o ") + name, "no format goes with this extension");
  EXPECT_EQ(files().size(), 1U);
  for (const char* output : {"a.lvl", "a.png --format sok"})
    EXPECT_EQ(run(std::string("convert plain.xsb -o ") + output).code, 0);
  EXPECT_EQ(read("a.lvl"), read("a.png"));
}

TEST_F(Notations, OptionsThatCannotApplyAreRefused) {
  write_board("tiles.txt", "1 2|0 3");
  expect_refusal("convert tiles.txt --write-legend gym", "--write-legend does not apply to tiles");
  expect_refusal("verify tiles.txt --game tiles --legend gym", "--legend does not apply to tiles");
  expect_refusal("verify plain.xsb --legend gym", "no level found in the legend gym");
  expect_refusal("verify plain.xsb --legend abc", "--legend: 'abc' is not one of xsb, gym");
  expect_refusal("convert plain.xsb --write-legend gym -o a.slc", "takes no --write-legend");
  expect_refusal("generate --overlap --write-legend 'w.Abh'", "no symbol for the '+'");
  expect_refusal("generate --legend gym", "see --write-legend");
}

TEST_F(Notations, TrimDropsBuriedWallsAndChangesNoLevel) {
  write_board("thick.xsb", "########|########|####  ##|##@$ .##|########|########");
  EXPECT_EQ(run("convert thick.xsb --trim --format jsonl").lines().at(0)["board"],
            rows_of("  ####|###  #|#@$ .#|######"));
  for (const std::string game : {"--snakes 1 --boxes 2", "--game maze --diagonal"}) {
    const Outcome made = run("generate --count 10 --grade any --seed 1 --trim --json -o trimmed.sok " + game);
    const Outcome verified = run("verify trimmed.sok --json");
    EXPECT_EQ(verified.code, 0) << verified.out;
    EXPECT_EQ(verified.lines().at(9)["board"], made.lines().at(9)["board"]);
    EXPECT_LT(read("trimmed.sok").size(), run("generate --count 10 --grade any --seed 1 " + game).out.size());
  }
}

// Small files after what users have. Each line of the manifest gives a file, its options and the right
// answer.
TEST_F(Notations, EveryLineOfTheManifestHolds) {
  const std::string folder = LEVELSMITH_SOURCE "/tests/cli/notations/";
  const std::map<std::string_view, std::vector<std::string>> signs{
      {"Sokoban, 3 pushes and 9 moves", {"3 pushes (optimal), 9 moves"}},
      {"Sokoban, 2 pushes and 11 moves", {"2 pushes (optimal), 11 moves"}},
      {"Sokoban, 3 pushes", {"3 pushes (optimal)"}},
      {"The stored solution wins, in 9 moves", {"9 moves"}},
      {"Exit 0: 'Moves: 1' describes the snapshot", {"solvable"}},
      {"Level 2 is titled 'Part two: more'", {"level 2 (Part two: more)"}},
      {"Tiles, 2 moves", {"solvable, 2 moves (optimal)", "sliding tiles"}},
      {"Tiles, 1 move", {"solvable, 1 move (optimal)", "sliding tiles"}},
      {"Three tile boards: 2, 2 and 3 moves",
       {"1: solvable, 2 moves", "2: solvable, 2 moves", "3: solvable, 3 moves"}},
      {"A warning: it is solvable only by way of its trailing spaces",
       {"warning", "only by way of its trailing spaces"}}};
  const std::string manifest = shell("tail -n +2 " + folder + "manifest.tsv").out;
  const std::vector<std::string_view> lines = split(trim(manifest, "\n"), '\n');
  ASSERT_EQ(lines.size(), 34U);
  for (const std::string_view line : lines) {
    const std::vector<std::string_view> fields = split(line, '\t');
    const std::string file = folder + std::string(fields[0]);
    if (fields[1] == "(fit)") {
      EXPECT_CONTAINS(run("fit " + file).err, "1 usable level");
      continue;
    }
    const Outcome outcome = run("verify " + file + " " + std::string(fields[1]));
    EXPECT_EQ(outcome.code, 0) << line << outcome.err;
    for (const std::string& sign : signs.at(fields[2]))
      EXPECT_CONTAINS(outcome.out + outcome.err, sign) << line;
    // Without the option that it needs, a file must not get a verdict on some other level.
    if (fields[1].starts_with("--legend")) {
      EXPECT_EQ(run("verify " + file).code, 2) << line;
    }
  }
}

}  // namespace levelsmith::testing
