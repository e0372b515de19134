#include "tests/levels/reading.h"

namespace levelsmith::testing {

// Only its rule, layers and win condition say what its objects are.
std::string snow_game(const std::string& rule = "[ >  Player | Ball ] -> [ > Player | > Ball ] sfx1") {
  return "title Snow (a game)\n(a comment (nested)\nLEVELS)\nOBJECTS\n\nBackground .\nwhite\n\nPine "
         "T\ngreen\n\nBall\nblue\n\nHat\nred\n\n"
         "Player\nblack\n\nFlower f\npink\n\n======\nLEGEND\n======\nP = Player\nb = Ball\n, = Hat\nX = b "
         "and Hat\n\n"
         "COLLISIONLAYERS\nBackground\nHat, Flower\nPlayer, Pine, Ball\nRULES\n" +
         rule +
         "\nWINCONDITIONS\nAll Ball on Hat\nLEVELS\nmessage First :)\n\nTTTTTTT\nTpBf,xT "
         "(easy)\nTTTTTTT\n\nPB,\nmessage Last\nP?,\n";
}

TEST(PuzzleScript, IsReadByItsOwnLegendAndRules) {
  const Reading reading = read_file(snow_game());
  EXPECT_EQ(find_note(reading.header, "Collection"), "Snow (a game)");
  ASSERT_EQ(reading.levels.size(), 3U);
  EXPECT_EQ(reading.levels[0].title, "First :)");
  EXPECT_EQ(reading.levels[0].rows, rows_of("#######|#@$ .*#|#######"));
  EXPECT_EQ(reading.levels[1].rows, rows_of("#####|#@$.#|#####"));
  EXPECT_CONTAINS(defect_of(reading.levels[2]), "'?' at row 1, column 2 is not in the legend");
}

TEST(PuzzleScript, AnotherGameGetsNoVerdict) {
  const std::string pulling = snow_game("[ < Player | Ball ] -> [ < Player | < Ball ]");
  EXPECT_CONTAINS(refusal_of(pulling), ":37: this game may not play as Sokoban does");
  EXPECT_EQ(read_in_legend(pulling, "TfPB,X").levels.at(0).rows[1], "#@$ .*#");
}

TEST(PuzzleScript, WhatIsWrittenReadsBack) {
  Level level;
  level.title = "One (of two";
  level.rows = rows_of("  #####|###+$ #|#  *  #|#######");
  const Reading reading =
      read_file(written_as("puzzlescript", {&sokoban::rules(), {{"Author", "A"}}, ""}, {level, level}));
  EXPECT_EQ(find_note(reading.header, "Author"), "A");
  EXPECT_EQ(reading.levels.at(1).title, "One [of two");
  EXPECT_EQ(reading.levels.at(1).rows, level.rows);
}

}  // namespace levelsmith::testing
