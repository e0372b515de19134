#include "levels/run_length.h"
#include "tests/levels/reading.h"

namespace levelsmith::testing {

std::vector<std::string> titles_in(const std::string& text) {
  std::vector<std::string> titles;
  for (const Level& level : read_levels(text)) titles.push_back(level.title);
  return titles;
}

TEST(Reader, FindsTitlesInEveryStyle) {
  const std::string& b = small_board;
  EXPECT_EQ(titles_in("; A set\n; by someone\n;\n; 1\n\n" + b + "\n;2:\n" + b + "; 3\n'Name'\n" + b),
            rows_of("1|2|Name"));
  EXPECT_EQ(titles_in("Title: The set\n\n" + b + "Title: First\n\n" + b + "Author: Me\n\n" + b),
            rows_of("First||"));
  EXPECT_EQ(titles_in("Level 1\n" + b + "Level 2\n" + b + "\nDull\n\n" + b), rows_of("Level 1|Level 2|Dull"));
  EXPECT_EQ(titles_in("##########\n\n# my levels\n\n#12\n" + b), rows_of("#12"));
}

TEST(Reader, AcceptsAnyLineEndingAndAByteOrderMark) {
  for (const char* text :
       {"\xef\xbb\xbf#####\r\n#@$.#\r\n#####", "#####\r#@$.#\r#####\r", "\t#####  \n\t#pb.#\n\t#####\n"}) {
    const std::vector<Level> levels = read_levels(text);
    ASSERT_EQ(levels.size(), 1U);
    EXPECT_EQ(levels[0].rows, rows_of("#####|#@$.#|#####"));
    EXPECT_EQ(levels[0].row_lines, (std::vector<std::int64_t>{1, 2, 3}));
  }
}

TEST(Reader, KeepsADamagedRowInItsBoard) {
  for (const std::string row : {"#@X.#", "#@$.# huh", "X@$.#", "#what#", "#@ 5.#", "#@\xc3\xa9.#"}) {
    const std::vector<Level> levels = read_levels("#####\n" + row + "\n#####\n\n" + small_board);
    ASSERT_EQ(levels.size(), 2U) << row;
    EXPECT_CONTAINS(levels[0].locate(sokoban::rules().find_defect(levels[0].rows).value()),
                    "line 2: unknown symbol");
  }
}

TEST(Reader, JoinsWrappedSolutionsAndTellsThemFromSavedGames) {
  const Level level = read_levels(
      small_board + "Pushes: 1\n\nBest Solution 1/1\nr1\n0R\n\nSaved game\nl\n\nSolution: R\n")[0];
  ASSERT_EQ(level.records.size(), 3U);
  EXPECT_EQ(level.records[0].moves, "r1 0R");
  EXPECT_TRUE(level.records[0].claims_to_solve);
  EXPECT_FALSE(level.records[1].claims_to_solve);
  EXPECT_TRUE(level.records[2].claims_to_solve);
  EXPECT_EQ(find_note(level.notes, "pushes"), "1");
}

TEST(Reader, TellsTitleNotesAboveTheBoardsFromThoseBelow) {
  const std::string& b = small_board;
  EXPECT_EQ(titles_in("Title: A\nAuthor: Me\n" + b + "\nTitle: B\n" + b), rows_of("A|B"));
  EXPECT_EQ(titles_in("Title: Set\n" + b + "Title: A\n\n" + b + "\nTitle: B\n" + b), rows_of("A|B|"));
}

TEST(Reader, FindsTitlesAboveBoardsOfNumbers) {
  std::vector<std::string> titles;
  for (const Level& level : read_file("1\n\n1 2\n3 0\n\n# 2\n1 2\n0 3\n\n8 puzzle\n1 0\n\n0\n").levels)
    titles.push_back(level.title);
  EXPECT_EQ(titles, rows_of("1|# 2|8 puzzle|"));
}

TEST(Reader, GivesAStackOfLabelsToTheBoardBelow) {
  const std::vector<Level> levels = read_levels(small_board + "\nLevel 2\n; 7/38\n'Name'\n" + small_board);
  EXPECT_TRUE(levels.at(0).notes.empty());
  EXPECT_EQ(levels.at(1).title, "Name");
  EXPECT_EQ(levels.at(1).notes, (Notes{{"", "Level 2"}, {"", "; 7/38"}}));
}

TEST(Reader, TakesNothingInACommentBlockForABoardOrMoves) {
  const std::vector<Level> levels =
      read_levels(small_board + "Comment: one line\n\n" + small_board + "Comment:\n\n" + small_board +
                  "Title: No\nSolution\nlll\nComment_end:\nNext\n" + small_board);
  ASSERT_EQ(levels.size(), 3U);
  EXPECT_EQ(levels[1].title, "");
  EXPECT_TRUE(levels[1].records.empty());
  EXPECT_EQ(levels[2].title, "Next");
}

TEST(Reader, ARowOfProseNeverSplitsOrShortensABoardOfAnyGame) {
  for (const char* board : {"#####|#@$.#|huh|#   #|#####", "%%%%|%AE%|huh|%  %|%%%%", "A K|  O|E x",
                            "1 2 3|huh|4 5 0", "1 2 2|2 1 1|huh|1 2 1|1 2 1", "1 2 2|2 1 1|1 2 1|1 x y",
                            "1.5 2.0|3.0 0.0", "1 2 2|2 1 1|1 2 1|l I 1"}) {
    const Reading reading = read_file(join(rows_of(board), "\n"));
    ASSERT_EQ(reading.levels.size(), 1U) << board;
    EXPECT_EQ(reading.levels[0].rows, rows_of(board));
    EXPECT_NE(defect_of(reading.levels[0], *reading.rules), "");
  }
  EXPECT_EQ(titles_in(small_board + "Bare\n" + small_board), rows_of("|Bare"));
  EXPECT_EQ(read_file("1,2,2\n2,1,1\n,,\n1,2,1\n1,2,1\n").levels.size(), 1U);
  EXPECT_EQ(read_file("1 2 2\n2 1 1\nBoard 2\n1 2 1\n1 2 1\n").levels.size(), 2U);
  EXPECT_CONTAINS(defect_of(read_levels(small_board + small_board).at(0)), "put a blank line between them");
}

TEST(Reader, GivesNoVerdictOnARelativeOfSokoban) {
  EXPECT_CONTAINS(defect_of(read_levels("Game: Hexoban\n\n" + small_board).at(0)),
                  "marked as a level of Hexoban");
  EXPECT_EQ(defect_of(read_levels(small_board + "Game: Box Pusher 2\n").at(0)), "");
}

TEST(Reader, RefusesWhatItCannotUse) {
  EXPECT_CONTAINS(refusal_of("Dear reader,\n"), "level found");
  EXPECT_CONTAINS(refusal_of("Format: levelsmith-suite 99\n\n" + small_board), "levelsmith-suite 99");
  EXPECT_CONTAINS(refusal_of(small_board + std::string(256, '#')), ":4: past the limit of 255 x 255");
  EXPECT_CONTAINS(refusal_of("999999999999#|#@$.#|5#"), "limit of 255 x 255");
}

TEST(RunLength, ExpandsGroupsWithinItsLimits) {
  EXPECT_EQ(expand_runs("2(2#-)#", 100, ""), "##-##-#");
  EXPECT_EQ(read_levels("5#|#@$.#|5#|")[0].rows, rows_of("#####|#@$.#|#####"));
  for (const char* broken : {"2(l", "l)", "l3", "0l"}) EXPECT_FALSE(expand_runs(broken, 100, "")) << broken;
  EXPECT_CONTAINS(refusal([] { expand_runs("9(9(9l))", 100, "100 moves"); }), "100 moves");
  EXPECT_CONTAINS(refusal([] { expand_runs(std::string(33, '('), 100, ""); }), "32 deep");
}

TEST(Reader, NotesBelowMovesBelongToThem) {
  const std::string text =
      small_board + "Author: A\n\nSolution\nR\nAuthor: B\nTitle: T\n\nSnapshot\nl\nMoves: 1\n";
  for (const char* format : {"sok", "jsonl"}) {
    const Level level = read_levels(written_as(format, {&sokoban::rules(), {}, ""}, read_levels(text))).at(0);
    EXPECT_EQ(level.title, "T");
    EXPECT_EQ(level.notes, (Notes{{"Author", "A"}}));
    EXPECT_EQ(level.records.at(0).notes, (Notes{{"Author", "B"}}));
    EXPECT_EQ(level.records.at(1).notes, (Notes{{"Moves", "1"}}));
  }
}

TEST(Reader, ATitleMayHoldAColon) {
  const std::string& b = small_board;
  EXPECT_EQ(titles_in("Part one: less\n" + b + "\nPart two: more\n\n" + b),
            rows_of("Part one: less|Part two: more"));
  EXPECT_EQ(titles_in("Author: Me\n\n" + b + "Mood: dark\n\n" + b + "\nAuthor: You\n\n" + b), rows_of("||"));
}

TEST(RunLength, MayRepeatASpace) {
  EXPECT_EQ(read_levels("9#\n#@2 2$2.#\n#7 #\n9#\n").at(0).rows,
            rows_of("#########|#@  $$..#|#       #|#########"));
}

TEST(Reader, StoredMovesMayBeWords) {
  for (const char* moves :
       {"Solution\nUp, Down, Right, right", "Solution: up || down || RIGHT || Right",
        "Solution\nup\ndown\nright\nright", "Solution\nU, D, R, R",
        "Solution\n[\"up\", \"down\",\n\"right\", \"right\"]", "Solution\nup -> down -> right -> right"}) {
    const Level level = read_levels(std::string("######\n#    #\n#@$ .#\n######\n\n") + moves).at(0);
    EXPECT_EQ(sokoban::rules().replay(level.rows, level.records.at(0).moves, {}).moves_played, "udRR")
        << moves;
  }
  EXPECT_EQ(titles_in("Up\n" + small_board + "\nLeft, right\n\n" + small_board), rows_of("Up|Left, right"));
}

}  // namespace levelsmith::testing
