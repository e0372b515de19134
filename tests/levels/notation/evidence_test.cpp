#include "tests/levels/reading.h"

namespace levelsmith::testing {

// Some 2,000 letters that are no part of any level.
std::string ordinary_text() {
  std::string text;
  for (int line = 0; line < 40; ++line)
    text += "static void handle_request(struct request *incoming, int flags);\n";
  return text;
}

Rows board_with(const std::string& text, const Expectation& expected) {
  const Level level = read_file(text, all_rules(), "", expected).levels.at(0);
  return level.damage ? Rows{level.damage->cause} : level.rows;
}

TEST(Evidence, AWeakBoardIsReadByItselfButNotOutOfOtherText) {
  for (const std::string board :
       {"0\n", "1 2 3\n4 0 6\n7 5 8\n", "int order[] = {3, 1, 2, 0, 4, 5, 6, 7, 8};\n",
        "1, 2, 1,\n2, 1, 2,\n", "SEA\n", "#######\n#     #\n#######\n", "#####\n#@$ #\n#####\n"}) {
    EXPECT_EQ(read_file(board).levels.size(), 1U) << board;
    EXPECT_CONTAINS(refusal_of(ordinary_text() + "\n" + board), "there is no verdict");
  }
}

TEST(Evidence, ADegenerateBoardCountsOnlyAlone) {
  const std::string preface =
      "The values below are the defaults, and may be changed by the administrator.\n\n";
  for (const char* board : {"0\n", "1 1 1\n", "0 1 2\n3 4 5\n", "A E\n"})
    EXPECT_CONTAINS(refusal_of(preface + board), "there is no verdict");
  EXPECT_EQ(read_file(preface + "1 2 3\n4 0 5\n").rules->name(), "tiles");
  EXPECT_CONTAINS(refusal_of("0 0 0\n0 0 0\n"), "there is no verdict");
}

TEST(Evidence, ABlockOfCommentsIsNoDamagedRoom) {
  const std::string block =
      "# /* ****************\n#  *\n#  * Copyright, by whoever put this program together\n#  *\n#  */\n#\n";
  EXPECT_CONTAINS(refusal_of(block + "# define COMMA() ,\n"), "there is no verdict");
}

TEST(Evidence, AValidRoomCountsAnywhere) {
  for (const std::string& board :
       {small_board, std::string("room = [[0,0,0,0,0], [0,5,4,2,0], [0,0,0,0,0]]\n")})
    EXPECT_EQ(board_with(ordinary_text() + "\n" + board, {}), rows_of("#####|#@$.#|#####"));
  EXPECT_CONTAINS(defect_of(read_file(ordinary_text() + "\n######\n#@$$.#\n######\n").levels.at(0)),
                  "unequal counts");
}

TEST(Evidence, ANameOrAHintSettlesAWeakBoard) {
  const std::string program = ordinary_text() + "start = [[1, 2, 3], [4, 0, 6], [7, 5, 8]]\n";
  EXPECT_EQ(read_levels(program, tiles::rules()).at(0).rows, rows_of("1 2 3|4 0 6|7 5 8"));
  EXPECT_EQ(read_file("# Solves the 8-puzzle.\n" + program).levels.at(0).rows, rows_of("1 2 3|4 0 6|7 5 8"));
}

TEST(Evidence, OrdinaryJsonHoldsNoLevel) {
  std::string settings = "{\n\"corners\": [[0, 3, 2], [1, 4, 5]]";
  for (int key = 0; key < 100; ++key) settings += ",\n\"key" + std::to_string(key) + "\": true";
  EXPECT_CONTAINS(refusal_of(settings + "}"), "there is no verdict");
  EXPECT_CONTAINS(refusal_of("[{\"name\": \"a\"},\n{\"name\": \"b\"}]"), "no level found");
}

TEST(Evidence, StaggeredRowsAreNoSpacedCells) {
  const std::string hexagons = "  # # # #\n #   .   #\n#   $     #\n # @     #\n  # # # #\n";
  EXPECT_CONTAINS(refusal_of(hexagons), "staggered, as in Hexoban");
  const std::string squares = "# # # # #\n# @ $ . #\n# # # # #\n\n";
  EXPECT_CONTAINS(defect_of(read_file(squares + squares + hexagons).levels.at(2)),
                  "staggered, as in Hexoban");
  // A diamond has all its walls on one colour too.
  EXPECT_EQ(defect_of(read_file("   #\n  # #\n #   #\n#@ $ .#\n #   #\n  # #\n   #\n").levels.at(0)), "");
  EXPECT_CONTAINS(defect_of(read_file(small_board + "Variant: Trioban\n").levels.at(0)),
                  "a level of Trioban");
}

TEST(Evidence, ABlankInARoomIsNoCellOfALegendWithoutBlanks) {
  EXPECT_CONTAINS(board_with("0,0,0,0,0,0,0\n0,5,4,,1,2,0\n0,0,0,0,0,0,0\n", {parse_legend("gym")}).at(0),
                  "the cell at row 2, column 4 is blank");
  EXPECT_EQ(board_with(" #####\n##P_XO#\n ######\n", {}), rows_of(" #####|##@ $.#| ######"));
  EXPECT_EQ(board_with("######\n#P XO#\n######\n", {}), rows_of("######|#@ $.#|######"));
}

TEST(Evidence, ABoardOfNumbersIsNotQuietlyCut) {
  EXPECT_CONTAINS(read_file("1,2,3\n \n2,3,1\n1,2,3\n").warnings, ":2: this line ends a board");
  EXPECT_EQ(read_file("1,2,2\n2,1,1\n\n2,1,1\n1,2,2\n").warnings, "");
  const Reading damaged = read_file("n/a,1,2\n1,2,2\n2,1,1\n");
  EXPECT_CONTAINS(defect_of(damaged.levels.at(0), *damaged.rules), "'n/a' at row 1, column 1");
}

TEST(Evidence, ASecondGameInAFileIsNamed) {
  EXPECT_CONTAINS(read_file(small_board + "\n%%%%%\n%AKE%\n%%%%%\n").warnings, "--game maze reads it");
}

TEST(Evidence, AGoalOrRulesThatCannotBeReadAreRefused) {
  EXPECT_CONTAINS(refusal_of(R"({"start": [1,2,3,8,4,0,7,6,5], "goal": [1,2,3,8,8,4,7,6,5]})"),
                  "its \"goal\" is no board of tiles");
  EXPECT_CONTAINS(refusal_of("Format: levelsmith-suite 1\nRules: pull\n\n" + small_board),
                  "cannot read 'Rules: pull'");
}

TEST(Edge, BeyondTheDrawnCellsIsWall) {
  const Expectation open{.edge_is_wall = true};
  EXPECT_EQ(board_with("Level 1\n\n @$ \n    \n.\n", open), rows_of("######|# @$ #|#    #|#.####|######"));
  EXPECT_EQ(board_with("@ $ .\n", open), rows_of("#######|#@ $ .#|#######"));
  EXPECT_EQ(board_with("@ $ - .\n- - - -\n", open), rows_of("######|#@$ .#|#    #|######"));
  EXPECT_EQ(board_with("rows = [\n \" @$\",\n \"  .\",\n]\n", open), rows_of("#####|# @$#|#  .#|#####"));
  EXPECT_EQ(board_with(R"({"board": [[5, 4, 2], [1, 1, 0]]})", open), rows_of("#####|#@$.#|#  ##|#####"));
  EXPECT_EQ(board_with("<SokobanLevels><Level><L>@$.</L></Level></SokobanLevels>", open),
            rows_of("#####|#@$.#|#####"));
  EXPECT_EQ(board_with(small_board, open), rows_of("#####|#@$.#|#####"));
}

}  // namespace levelsmith::testing
