#include "tests/cli/program.h"

namespace levelsmith::testing {

class Scoring : public Program {
 protected:
  static std::string record(const Json& answer, Json more = Json::object()) {
    more.emplace("board", rows_of("#######|#     #|#@$ . #|#     #|#######"));
    more["answer"] = answer;
    return more.dump() + "\n";
  }
};

TEST_F(Scoring, GivesTheVerdictTheFatalMoveAndTheExcess) {
  write("a.jsonl", record("RR", {{"id", {{"run", 1}}}}) + record("rrrurrdl", {{"id", "007"}}) +
                       record("urDlu") + record("ru l l") + record("who knows"));
  const Outcome outcome = run("score a.jsonl --json");
  EXPECT_EQ(outcome.code, 0);
  const std::vector<Json> lines = outcome.lines();
  ASSERT_EQ(lines.size(), 5U);
  const auto fields = [&](int i) {
    return Json{lines[i]["id"],         lines[i]["won"],     lines[i]["moves"], lines[i]["pushes"],
                lines[i]["illegal_at"], lines[i]["lost_at"], lines[i]["excess"]}
        .dump();
  };
  EXPECT_EQ(fields(0), R"([{"run":1},true,2,2,null,null,0])");
  EXPECT_EQ(fields(1), R"(["007",false,5,3,6,3,null])");
  EXPECT_EQ(fields(2), "[null,false,5,1,null,3,null]");
  EXPECT_EQ(fields(3), "[null,false,3,1,4,null,null]");
  EXPECT_CONTAINS(lines[4]["fault"].dump(), "no clear answer");
  EXPECT_CONTAINS(outcome.err, "beginner  1 of 5 (20.0%)");
}

TEST_F(Scoring, CountsTheExcessInTheMeasureThatIsAskedFor) {
  write("a.jsonl", record("udRR"));
  EXPECT_EQ(run("score a.jsonl --json").lines().at(0)["excess"], 0);
  EXPECT_EQ(run("score a.jsonl --json --optimal moves").lines().at(0)["excess"], 2);
  EXPECT_EQ(run("score a.jsonl --json --won-only").lines().at(0)["excess"], nullptr);
}

TEST_F(Scoring, SkipsBlockedMovesAsTheEnvironmentsDo) {
  write("a.jsonl", record({3, 4, 4, 4}) + record({1, 1}, {{"scheme", "jumanji"}}));
  EXPECT_CONTAINS(run("score a.jsonl --actions ragen").err, "Won 1 of 2");
  EXPECT_CONTAINS(run("score a.jsonl --actions ragen --blocked skip").err, "Won 2 of 2");
}

TEST_F(Scoring, ReportsABrokenRecordAndJudgesTheRest) {
  write("a.jsonl", "{\"board\": [\"##\n" + record("RR") + R"({"answer": "r"})" + "\n" +
                       record("r", {{"board", {"###", "#@$", "###"}}}) + record("RR"));
  const Outcome outcome = run("score a.jsonl --json");
  EXPECT_EQ(outcome.code, 2);
  for (const char* message : {"a.jsonl:1: ", "a.jsonl:3: there is no level", "a.jsonl:4: ", "Won 2 of 2",
                              "3 records that could not"})
    EXPECT_CONTAINS(outcome.err, message);
  EXPECT_EQ(outcome.lines().at(2)["won"], nullptr);
}

TEST_F(Scoring, TakesEachRecordInItsOwnNotationAndGame) {
  write("a.jsonl", R"({"grid": "#####\n#PXO#\n#####", "answer": "Right"}
{"room_state": [[0,0,0,0,0],[0,5,4,2,0],[0,0,0,0,0]], "answer": "r"}
{"game": "maze", "board": ["%%%%", "%AKE", "%%%%"], "answer": "rr"}
{"game": "tiles", "board": ["1 2", "0 3"], "answer": "r"}
)");
  write("a.csv", "id,level,answer\n1,\"#####\n#@$.#\n#####\",r\n2,#####|#@$.#|#####,\n");
  EXPECT_CONTAINS(run("score a.jsonl a.csv").err, "Won 5 of 6 (83.3%).");
}

TEST_F(Scoring, RefusesWhatItCannotUse) {
  write_board("a.xsb", "#####|#@$.#|#####");
  expect_refusal("score a.xsb", "no records found");
  expect_refusal("score a.xsb --actions mine", "ragen");
  expect_refusal("score a.xsb --won-only --optimal moves", "--won-only");
}

}  // namespace levelsmith::testing
