#include "tests/levels/reading.h"

namespace levelsmith::testing {

const Rows two_boxes = rows_of("#######|#     #|# $ $ #|#@.# .#|#######");
const std::string gym_room = "0 0 0 0 0 0 0\n0 1 1 1 1 1 0\n0 1 4 1 4 1 0\n0 5 2 0 1 2 0\n0 0 0 0 0 0 0\n";

// Each row of the board between the two texts.
std::string wrapped(const Rows& board, const std::string& before, const std::string& after) {
  std::string text;
  for (const std::string& row : board) text += before + row + after + "\n";
  return text;
}

Rows gym_rows(const std::string& separator) {
  Rows rows;
  for (const std::string_view row : split(trim(gym_room, "\n"), '\n'))
    rows.push_back(join(split(row, ' '), separator));
  return rows;
}

void expect_boards(const std::string& text, const std::vector<Rows>& boards, std::string_view game) {
  SCOPED_TRACE(text);
  Reading reading{};
  ASSERT_EQ(refusal([&] { reading = read_file(text); }), "");
  EXPECT_EQ(reading.rules->name(), game);
  std::vector<Rows> found;
  for (const Level& level : reading.levels)
    found.push_back(level.damage ? Rows{level.damage->cause} : level.rows);
  EXPECT_EQ(found, boards);
}

TEST(Notation, TheNamedLegendsAreDetected) {
  for (const auto& [text, legend] :
       {std::pair{gym_room, "gym"},
        {wrapped(gym_rows(","), "", ""), "gym"},
        {wrapped(gym_rows(""), "", ""), "gym"},
        {wrapped(gym_rows(".0;"), "", ".0;"), "gym"},
        {"5 7\n" + gym_room, "gym"},
        {",0,1,2,3,4,5,6\n0,0,0,0,0,0,0,0\n1,0,1,1,1,1,1,0\n2,0,1,4,1,4,1,0\n3,0,5,2,0,1,2,0\n4,0,0,0,0,0,0,"
         "0\n",
         "gym"},
        {"#######\n#_____#\n#_X_X_#\n#PO#_O#\n#######", "ragen"},
        {" # \t # \t # \t # \t # \t # \t # "
         "\n#\t_\t_\t_\t_\t_\t#\n#\t_\tX\t_\tX\t_\t#\n#\tP\tO\t#\t_\tO\t#\n#\t#\t#\t#\t#\t#\t#",
         "ragen"},
        {"+ + + + + + +\n+ - - - - - +\n+ - @ - @ - +\n+ * X + - X +\n+ + + + + + +", "reasoning-gym"},
        {"Level 1\n#######\n#     #\n# $ $ #\n#@?# ?#\n#######", "lmgame"},
        {"# # # # # # #\n#           #\n#   $   $   #\n# @ . #   . #\n# # # # # # #", "spaced"}}) {
    expect_boards(text, {two_boxes}, "sokoban");
    EXPECT_CONTAINS(read_file(text).remarks, legend);
  }
}

TEST(Notation, LegendsThatAgreeAtFirstBothServeLater) {
  std::string text;
  for (int i = 0; i < 300; ++i) text += "# # # # #\n# P X O #\n# # # # #\n\n";
  const Reading reading =
      read_file(text + "# # # # #\n# + X _ #\n# # # # #\n\n# # # # #\n# S X _ #\n# # # # #\n");
  EXPECT_EQ(reading.levels.at(300).rows[1], "#+$ #");
  EXPECT_EQ(reading.levels.at(301).rows[1], "#+$ #");
}

TEST(Notation, BoardsComeOutOfQuotesCommentsAndSourceCode) {
  const std::string strings = wrapped(two_boxes, "  \"", "\",");
  for (const std::string& text :
       {"You wrote:\n" + wrapped(two_boxes, "> > ", "") + "Thanks",
        wrapped(two_boxes, ";; ", "") + "(define (problem two))",
        wrapped(two_boxes, "  // ", "") + "int main() {}", wrapped(gym_rows(" "), "# ", "") + "import gym",
        "const size = [7, 5];\nconst map = [ // it's small\n" + strings + "];",
        "level = ['" + join(two_boxes, "', '") + "']", "level = \"" + join(two_boxes, "\\n") + "\"",
        R"(level = """)" + join(two_boxes, "\n") + R"(""")",
        "const char* level =\n" + wrapped(two_boxes, "  \"", "\\n\"") + ";",
        wrapped(two_boxes, "rows.add(\"", "\");"), "[[" + join(gym_rows(" "), "]\n [") + "]]",
        "[[" + join(gym_rows(". "), ".]\n [") + ".]]",
        "array([[" + join(gym_rows(", "), "],\n       [") + "]], dtype=int8)",
        "[[" + join(gym_rows(",\n"), "],[") + "]]",
        "int level[5][7] = {\n" + wrapped(gym_rows(","), "{", "},") + "};",
        "int level[] = {\n" + wrapped(gym_rows(","), "", ",") + "};",
        "|---|---|\n" + wrapped(gym_rows(" | "), "| ", " |\n+---+---+")}) {
    expect_boards(text, {two_boxes}, "sokoban");
  }
  expect_boards("maps = [[\n" + strings + "], [\n" + strings + "]]", {two_boxes, two_boxes}, "sokoban");
  expect_boards(R"(["#####\n#P\u221aO#\n#_X_#\n#####"])", {rows_of("#####|#@*.#|# $ #|#####")}, "sokoban");
  expect_boards("> %%%%\n> %AKE\n> %%%%", {rows_of("%%%%|%AKE|%%%%")}, "maze");
}

TEST(Notation, ACommentedBoardDoesNotHideAFaultyOne) {
  const Reading reading = read_file("; #####\n; #@$.#\n; #####\n\n#####\n#@$ #\n#####\n");
  EXPECT_CONTAINS(defect_of(reading.levels.at(0)), "unequal counts");
}

TEST(Notation, TilesComeInManyShapes) {
  const Rows board = rows_of("1 2 3|4 0 6|7 5 8");
  for (const char* text :
       {"3\n1 2 3\n4 0 6\n7 5 8", "3 3\n1 2 3\n4 0 6\n7 5 8", "3x3\n1 2 3 4 0 6 7 5 8", "1 2 3 4 0 6 7 5 8",
        "1,2,3,4,0,6,7,5,8", "[1, 2, 3, 4, 0, 6, 7, 5, 8]", "((1,2,3),(4,0,6),(7,5,8))",
        "[1 2 3]\n[4 0 6]\n[7 5 8]", "123406758", "123\n4_6\n758", "1 2 3\n4 x 6\n7 5 8",
        "1 2 3 / 4 _ 6 / 7 5 8", "12) 1 2 3 4 0 6 7 5 8", "start = [[1, 2, 3], [4, None, 6], [7, 5, 8]]",
        "+---+---+---+\n| 1 | 2 | 3 |\n| 4 |   | 6 |\n| 7 | 5 | 8 |\n+---+---+---+"}) {
    expect_boards(text, {board}, "tiles");
    EXPECT_CONTAINS(read_file(text).remarks, "read as sliding tiles");
  }
  expect_boards("3\n1 2 3\n4 0 6\n7 5 8\n2\n1 2\n0 3", {board, rows_of("1 2|0 3")}, "tiles");
  expect_boards("2 3\n1 2 3\n4 0 5", {rows_of("1 2 3|4 0 5")}, "tiles");
  std::string lines = "300\n";
  for (int i = 0; i < 300; ++i) lines += "1 2 3 4 0 6 7 5 8\n";
  expect_boards(lines, std::vector(300, board), "tiles");
}

TEST(Notation, WhatWasReadRightlyReadsTheSame) {
  for (const char* colours : {"1 2 3|2 3 1|1 2 3", "1 1 2|1 2 1", "1 1 2|1 2 3", "5 2 2|1 0 1|0 0 3",
                              "1 1 1|1 1 1|1 1 1", "1 2 1 2|0 1 2 0|0 0 0 0", "1 1 1"})
    expect_boards(join(rows_of(colours), "\n"), {rows_of(colours)}, "deeptrip");
  for (const char* tiles : {"0", "1 2 0 3", "1|0|2", "2 1 3 4 5 0"})
    expect_boards(join(rows_of(tiles), "\n"), {rows_of(tiles)}, "tiles");
  expect_boards("Game: tiles\n\n1 2 3 4 0 5 6 7 8", {{"1 2 3 4 0 5 6 7 8"}}, "tiles");
  EXPECT_EQ(read_file("Game: deeptrip\n\n" + gym_room).rules->name(), "deeptrip");
}

TEST(Notation, AGuessGetsNoVerdict) {
  for (const auto& [text, advice] :
       {std::pair{"1 1 1 1 1\n1 3 1 3 1\n2 4 0 1 4", "--legend pcg-benchmark"},
        {"0 0 0 0 0\n0 5 4 1 0\n0 0 0 0 0", "(--legend gym), but then line 1: unequal counts"},
        {"1 1 1 1 1\n1 4 2 3 1\n1 1 1 1 1", "--legend"},
        {"9 9 9 9 9 9\n9 1 2 3 7 9\n9 9 9 9 9 9", "--game deeptrip"},
        {"11111\n14231\n11111", "--legend letslogic"},
        {"#####\n#&B.#\n#####", "--legend"},
        {"wwwww\nwAbhw\nwwwww", "--legend"},
        {"1 2 3 4 5 0\n1 2 3 4 0 5", "cannot tell"},
        {"1 2\n3 0\n\n1 1 2\n1 2 2",
         "could be DeepTrip (--game deeptrip) or sliding tiles (--game tiles)"}}) {
    EXPECT_CONTAINS(refusal_of(text), advice);
  }
}

TEST(Notation, TheUserMayNameTheSymbols) {
  const Rows small = rows_of("#####|#@$.#|#####");
  for (const auto& [text, legend] : {std::pair{"#####\n#&B.#\n#####", "# &B.X%"},
                                     {"Levels:\n  - |\n    wwwww\n    wAbhw\n    wwwww", "w.Abhf"},
                                     {"0000000\n0111110\n0142310\n0111110", "1042356"},
                                     {"10 10 10 10 10\n10 1 2 12 10\n10 10 10 10 10", "10,0,1,2,12"},
                                     {"\U0001f9f1\U0001f9f1\U0001f9f1\U0001f9f1\U0001f9f1\n\U0001f9f1abc"
                                      "\U0001f9f1\n\U0001f9f1\U0001f9f1\U0001f9f1\U0001f9f1\U0001f9f1",
                                      "\U0001f9f1_abc"},
                                     {"[[2, 3, 4]]", "pcg-benchmark"}}) {
    EXPECT_EQ(read_in_legend(text, legend).levels.at(0).rows, small) << text;
  }
  EXPECT_CONTAINS(defect_of(read_in_legend("wwwww\nwA$hw\nwwwww", "w.Abh").levels.at(0)),
                  "line 2: '$' at row 2, column 3 is not in the legend");
  EXPECT_CONTAINS(defect_of(read_in_legend("0 0 0 0 0 0\n0 5 4 2 0\n0 0 0 0 0 0", "gym").levels.at(0)),
                  "line 2: ragged rows");
  EXPECT_CONTAINS(refusal([] { parse_legend("gim"); }), "it has 3 symbols");
  EXPECT_CONTAINS(refusal([] { parse_legend("#.@$."); }), "'.' stands for two things");
}

TEST(Notation, InAMapAQuestionMarkIsUndecided) {
  const std::string text = "#####\n#@$?#\n#####";
  EXPECT_EQ(read_file(text).levels.at(0).rows[1], "#@$.#");
  EXPECT_EQ(read_file(text, all_rules(), "", {.is_map = true}).levels.at(0).rows[1], "#@$?#");
  EXPECT_EQ(
      read_file("wwwww\nw?.hw\nwwwww", all_rules(), "", {parse_legend("w.Abh"), true}).levels.at(0).rows[1],
      "#? .#");
}

TEST(Notation, KeepsTheLimitOnBoards) {
  std::string tall;
  for (int i = 0; i < 256; ++i) tall += "0 0 0 0\n";
  EXPECT_CONTAINS(refusal_of(gym_room + "\n" + tall), "255 x 255");
  EXPECT_CONTAINS(refusal_of(gym_room + "\n" + join(Rows(256, "0"), " ") + "\n0 0 0"), ":7: past the limit");
}

}  // namespace levelsmith::testing
