#include "tests/cli/program.h"

namespace levelsmith::testing {

class Laboratory : public Program {
 protected:
  void SetUp() override {
    write("two.sok",
          "; =SUM(1,2) <b>\n#######\n#     #\n#@$ . #\n#     #\n#######\n\n; B\n#######\n#.$@$.#\n#######\n");
  }
};

TEST_F(Laboratory, SolveClaimsOnlyWhatTheMethodProves) {
  const auto first = [&](const std::string& options) {
    return run("solve two.sok --level 1 --json " + options).lines().at(0);
  };
  EXPECT_EQ(first("--algorithm bfs")["optimal"], "moves");
  EXPECT_EQ(first("--algorithm astar --heuristic manhattan --optimal pushes")["optimal"], "pushes");
  EXPECT_EQ(first("--algorithm astar --heuristic summed-boxes")["optimal"], nullptr);
  EXPECT_EQ(first("--ordering placed-then-g+h")["status"], "solvable");
  EXPECT_EQ(first("--algorithm dls --depth-limit 1")["status"], "unknown");
  expect_refusal("solve two.sok --heuristic misplaced",
                 "sokoban has no 'misplaced'; it has push-matching, matching");
  expect_refusal("solve two.sok --algorithm dls", "--depth-limit");
  expect_refusal("solve two.sok --algorithm bfs --weight 3", "--weight does not apply");
}

TEST_F(Laboratory, CompareReportsByLevelSizeAndTotal) {
  const std::string compare = "compare two.sok --algorithm bfs,astar --heuristic manhattan,off-goal ";
  const std::vector<Json> runs = run(compare + "--json").lines();
  ASSERT_EQ(runs.size(), 6U);
  EXPECT_EQ(runs[4]["method"], "astar manhattan");
  EXPECT_EQ(runs[4]["length"], 3);
  EXPECT_EQ(runs[4]["excess"], 0);
  EXPECT_EQ(run(compare + "--json --by size").lines().at(3)["size"], "2 boxes");
  const Json total = run(compare + "--json --by total").lines().at(0);
  EXPECT_EQ(total["solved"], 2);
  EXPECT_EQ(total["expanded"], runs[0]["expanded"].get<int>() + runs[3]["expanded"].get<int>());
  EXPECT_GT(run("compare two.sok --level 1 --algorithm dfs --json").lines().at(0)["megabytes"], 0);
}

TEST_F(Laboratory, TitlesStayTextInReports) {
  EXPECT_CONTAINS(run("compare two.sok --format csv").out, ",\"'=SUM(1,2) <b>\",");
  ASSERT_EQ(run("compare two.sok -o report.html").code, 0);
  EXPECT_CONTAINS(read("report.html"), "<svg");
  EXPECT_CONTAINS(read("report.html"), "=SUM(1,2) &#60;b&#62;");
}

TEST_F(Laboratory, ListShowsEachGamesOffer) {
  const std::vector<Json> games = run("list --json").lines();
  ASSERT_EQ(games.size(), 5U);
  for (const Json& game : games) {
    EXPECT_EQ(game["algorithms"].size(), 9U);
    EXPECT_EQ(game["heuristics"][0]["admissible"], true);
  }
}

}  // namespace levelsmith::testing
