#include "tests/cli/corpus.h"

namespace levelsmith::testing {

TEST_F(Corpus, ProvesAllOfUc3mPushOptimal) {
  EXPECT_EQ(expect_optima("sokoban/uc3m-150.txt", "pushes"), 150);
}

// The time limits only keep these short: a level that runs out is no failure, and the floors are far below
// what a slow machine reaches.
TEST_F(Corpus, NoSokobanOptimumDiffersFromTheKey) {
  EXPECT_GT(expect_optima("sokoban/uc3m-150.txt", "moves", "--time-limit 0.3"), 75);
  EXPECT_GT(expect_optima("real-files/microban.txt", "pushes", "--time-limit 0.3"), 75);
  EXPECT_GT(expect_optima("real-files/microban.txt", "moves", "--time-limit 0.3"), 75);
  for (const std::string number : {"1", "2", "3", "5", "7", "8"}) {
    EXPECT_EQ(expect_optima("sokoban/coimbra-" + number + ".txt", "moves"), 1);
  }
}

TEST_F(Corpus, NoLargeLevelIsCalledUnsolvable) {
  std::map<std::string, int> statuses;
  const std::string options =
      "solve --json --optimal none --level 1-16 --time-limit inf --position-limit 20000 ";
  for (const Json& level : run(options + corpus("real-files/original-crlf.txt")).lines())
    ++statuses[level["status"]];
  EXPECT_EQ(statuses, (std::map<std::string, int>{{"solvable", 11}, {"unknown", 5}}));
}

TEST_F(Corpus, RealFilesGiveTheirCountsAndSurviveConversion) {
  const std::map<std::string, std::string> last_titles{{"lost-city-gbk.txt", "\u4e00\u679d\u72ec\u79c0"},
                                                       {"maze-60.txt", "Maze 60"},
                                                       {"nabokosmos.txt", "NABOKOSMOS 40"},
                                                       {"original-crlf.txt", "Level 50"},
                                                       {"sasquatch.xsb", "Particle Theory"},
                                                       {"yasgen.sok", "Hera"},
                                                       {"patera.slc", "10"}};
  const auto levels_in = [&](const std::string& file) {
    return run("solve --json --time-limit 0.000001 " + file).lines();
  };
  for (const auto& row : table("real-files/manifest.tsv")) {
    SCOPED_TRACE(row[0]);
    const std::vector<Json> levels = levels_in(corpus("real-files/" + row[0]));
    ASSERT_EQ(levels.size(), std::stoul(row[1]));
    EXPECT_TRUE(!last_titles.contains(row[0]) || levels.back()["title"] == last_titles.at(row[0]))
        << levels.back()["title"];
    for (const Json& level : levels)
      EXPECT_EQ(level["status"] == "invalid", row[0] == "jsoko-parsing.sok" && level["index"] == 10) << level;
    run("convert " + corpus("real-files/" + row[0]) + " -o a.jsonl");
    for (const char* step : {"a.jsonl -o b.sok", "b.sok -o c.slc", "c.slc -o d.xsb"})
      ASSERT_EQ(run(std::string("convert ") + step).code, 0);
    const std::vector<Json> copies = run("convert d.xsb --format jsonl").lines();
    ASSERT_EQ(copies.size(), levels.size());
    for (std::size_t i = 0; i < levels.size(); ++i) {
      EXPECT_EQ(copies[i]["board"], levels[i]["board"]);
      EXPECT_TRUE(levels[i]["title"].get<std::string>().empty() || copies[i]["title"] == levels[i]["title"])
          << copies[i];
    }
  }
}

TEST_F(Corpus, MazeCostsMatchTheKey) {
  for (const std::string number : {"1", "2", "3", "4", "5", "6"}) {
    EXPECT_EQ(expect_optima("maze/lab" + number + ".map", "cost"), 1);
    EXPECT_EQ(expect_optima("maze/lab" + number + ".map", "cost --diagonal"), 1);
  }
}

TEST_F(Corpus, SmallTileAndDeepTripOptimaMatchTheKey) {
  for (const std::string number : {"1", "2", "3", "4", "5", "6"})
    EXPECT_EQ(expect_optima("tiles/tablero" + number + ".txt", "moves"), 1);
  EXPECT_EQ(expect_optima("deeptrip/4x4boards", "moves"), 19);
  for (const std::string name : {"4x4-1", "4x4-2", "4x4-3", "5x5-1", "5x5-2", "5x5-3"}) {
    EXPECT_EQ(expect_optima("deeptrip/" + name + ".board", "moves"), 1);
  }
}

TEST_F(Corpus, PlacementsMatchThePublishedTable) {
  const std::vector<std::tuple<int, int, bool>> published{
      {1, 1, true}, {1, 2, true}, {1, 3, false}, {2, 1, true}, {2, 3, true}, {2, 5, false}, {3, 1, true},
      {3, 5, true}, {3, 7, true}, {3, 8, false}, {4, 1, true}, {4, 4, true}, {4, 8, true},  {4, 15, false}};
  for (const auto& [map, snakes, fits] : published) {
    const std::string file = corpus("placement/lab" + std::to_string(map) + ".lab");
    const Json result = run("place --json " + file + " --snakes " + std::to_string(snakes)).lines().at(0);
    EXPECT_EQ(result["status"], fits ? "satisfiable" : "unsatisfiable") << file << snakes;
    EXPECT_EQ(std::ranges::count(result["board"].dump(), 'S'), fits ? snakes : 0) << file << snakes;
  }
}

TEST_F(Corpus, TheShippedModelIsTheFitAndBeatsBoxChanges) {
  const Json fit = run("fit --json -o fitted.model " + corpus("human/solve-rates.tsv")).lines().at(0);
  EXPECT_GE(fit["cross_validated"].get<double>(), fit["alone"]["box_changes"].get<double>() + 0.05);
  const std::string verify = "verify --json --level 1-40 " + corpus("sokoban/uc3m-150.txt");
  const std::vector<Json> shipped = run(verify).lines();
  const std::vector<Json> fitted = run(verify + " --model fitted.model").lines();
  ASSERT_EQ(fitted.size(), 40U);
  int exact = 0;
  for (std::size_t i = 0; i < fitted.size(); ++i) {
    if (shipped.at(i)["estimated"] == true) continue;
    EXPECT_EQ(fitted[i]["difficulty"], shipped[i]["difficulty"]);
    ++exact;
  }
  EXPECT_GT(exact, 10);
}

}  // namespace levelsmith::testing
