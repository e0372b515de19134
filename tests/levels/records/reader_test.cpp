#include "tests/levels/reading.h"

namespace levelsmith::testing {

const std::string json_rows = R"(["#####", "#@$.#", "#####"])";
const std::string json_matrix = "[[0,0,0,0,0], [0,5,4,2,0], [0,0,0,0,0]]";

// "title=row|row" for each level, or its defect.
Rows summary_of(const std::string& text) {
  Rows summary;
  const std::string refused = refusal([&] {
    const Reading reading = read_file(text);
    for (const Level& level : reading.levels) {
      const std::string defect = defect_of(level, *reading.rules);
      summary.push_back(defect.empty() ? level.title + "=" + join(level.rows, "|") : defect);
    }
  });
  if (!refused.empty()) summary.push_back(refused.substr(refused.find("levels.txt")));
  return summary;
}

TEST(Records, LevelsAreFoundUnderTheUsualKeys) {
  for (
      const std::string& text : Rows{
          R"({"title": "A", "board": )" + json_rows + "}",
          "[\n {\"name\": \"A\",\n \"grid\": " + json_matrix + "}\n]",
          R"({"authors": ["x", "y"], "size": [5, 3], "levels": [{"id": "A", "level": 3, "Map": "#####\n#@$.#\n#####\n"}]})",
          "```json\n{\"name\": \"A\", \"rows\": " + json_rows + "}\n```\n", "{\n\"A\": " + json_rows + "\n}",
          R"({"pack": {"A": {"rows": [["#","#","#","#","#"], ["#","@","$",".","#"], ["#","#","#","#","#"]]}}})",
          R"([{"title": "A", "width": 5, "height": 3, "map": "111111234111111"}])",
          R"({"name": "A", "width": 5, "data": [0,0,0,0,0, 0,5,4,2,0, 0,0,0,0,0]})",
          R"({"id": "A", "question": "Solve.\nNow.", "metadata": {"gamestr": "+ + + + +\n+ * @ X +\n+ + + + +\n"}})",
          R"({"name": "A", "xsb": "5#|#@$.#|5#"})", "name,level\nA,#####|#@$.#|#####",
          "name;board;n\r\nA;\"#####\r\n#PXO#\r\n#####\";3\r\n"}) {
    EXPECT_EQ(summary_of(text), Rows{"A=#####|#@$.#|#####"}) << text;
  }
}

TEST(Records, TheFixedLayerOfAGymRoomShowsTheGoalUnderThePlayer) {
  EXPECT_EQ(
      summary_of(
          R"({"room_state": [[0,0,0,0,0],[0,5,4,1,0],[0,0,0,0,0]], "room_fixed": [[0,0,0,0,0],[0,2,1,1,0],[0,0,0,0,0]]})"),
      Rows{"=#####|#+$ #|#####"});
}

TEST(Records, TilesBringTheirGoal) {
  const std::string line = R"({"start": [1,2,3,8,4,0,7,6,5], "goal": [1,2,3,8,0,4,7,6,5]})";
  EXPECT_EQ(find_note(read_file(line).header, "Rules"), "goal 1 2 3/8 0 4/7 6 5");
  EXPECT_CONTAINS(summary_of(line + "\n" + R"({"start": [1,2,3,8,4,0,7,6,5]})").at(1), "its goal differs");
}

TEST(Records, ASolutionMayBeAListOfWords) {
  EXPECT_EQ(read_file(R"({"solution": ["left", "right"], "grid": )" + json_rows + "}")
                .levels.at(0)
                .records.at(0)
                .moves,
            "left right");
}

TEST(Records, ABrokenRecordKeepsItsPlace) {
  EXPECT_EQ(
      summary_of("[{\"grid\": " + json_rows + "},\n{\"name\": \"lost\"},\n{\"grid\": " + json_rows + "}]"),
      (Rows{"=#####|#@$.#|#####", R"(line 2: it has no board, under a key such as "board", "grid" or "map")",
            "=#####|#@$.#|#####"}));
}

TEST(Records, FaultsAreNamedInOurOwnWords) {
  for (const auto& [text, message] :
       {std::pair<std::string, std::string>{"[{\"grid\": [\n\"###\"\n\"###\"]}]",
                                            "levels.txt:3: this is not well-formed JSON"},
        {"[{\"grid\": " + json_rows + "},\n", "the file is cut short"},
        {"{\n\"name\": \"no board\"}", "no level found"},
        {R"({"grid": ["wwwww", "wAbhw", "wwwww"]})", "--legend"},
        {R"({"board": )" + json_rows + R"(, "other_moves": [1e999]})", "not a whole JSON object"},
        {R"({"board": )" + json_rows + R"(, "other_moves": [1]})", "lacks its \"moves\""},
        {"{\n\"a\": " + std::string(40, '['), "nested past the limit of 32"},
        {"name,level\nA,\"#####", "levels.txt:2: a quote that opens here is never closed"}}) {
    EXPECT_CONTAINS(summary_of(text).back(), message);
  }
}

TEST(Records, ADocumentOfAnySizeIsStreamed) {
  std::string text = R"({"data": [)";
  for (int i = 0; i < 12'000; ++i) text += R"({"name": "A", "board": )" + json_rows + "},";
  text.back() = ']';
  EXPECT_EQ(read_file(text + "}").levels.size(), 12'000U);
}

}  // namespace levelsmith::testing
