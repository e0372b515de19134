#include "tests/levels/reading.h"

#include "levels/puzzlescript/files.h"
#include "levels/puzzlescript/rules.h"
#include "tests/helpers/small_games.h"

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

TEST(PuzzleScript, AnotherGameIsNotTakenForSokoban) {
  const std::string pulling = snow_game("[ < Player | Ball ] -> [ < Player | < Ball ]");
  EXPECT_EQ(read_file(pulling).rules, &puzzlescript::rules());
  EXPECT_CONTAINS(refusal([&] { read_levels(pulling); }), "this game does not play as Sokoban does");
  EXPECT_EQ(read_in_legend(pulling, "TfPB,X").levels.at(0).rows[1], "#@$ .*#");
}

TEST(PuzzleScript, IsSokobanOnlyIfAllOfItIs) {
  const std::string push = "[ > Player | Crate ] -> [ > Player | > Crate ]";
  const auto game_of = [](const std::string& rules, const std::string& boards, const std::string& wins) {
    return read_file(small_game(rules, boards, wins)).rules->name();
  };
  EXPECT_EQ(game_of(push, "P*OB", "all Crate on Target"), "sokoban");
  EXPECT_EQ(game_of("[ stationary Crate | < Player ] -> [ < Crate | < Player ]\n[ Player ] -> sfx0", "P*O",
                    "all Target on Crate"),
            "sokoban");
  for (const std::string& rules : {"horizontal " + push, push + " again", push + "\nlate [ Gem ] -> [ ]",
                                   std::string("[ > Player | Crate ] -> [ Player | > Crate ]"),
                                   std::string("[ > Player | Thing ] -> [ > Player | > Thing ]")})
    EXPECT_EQ(game_of(rules, "P*O", "all Target on Crate"), "puzzlescript") << rules;
  for (const char* wins : {"", "some Target on Crate", "all Target on Crate\nno Gem", "all Ball on Crate"})
    EXPECT_EQ(game_of(push, "P*O", wins), "puzzlescript") << wins;
  for (const char* boards : {"P**O", "PP*O", "P*O,P*OO"})
    EXPECT_EQ(game_of(push, boards, "all Target on Crate"), "puzzlescript") << boards;
}

TEST(PuzzleScript, WhatIsNotUnderstoodIsRefusedWithItsLine) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"random [ Player ] -> [ ]", "game of chance"},
      {"[ Ball ] -> [ randomdir Ball ]", "game of chance"},
      {"[ Player ] -> goto end", "no command 'goto'"},
      {"global [ Player ] -> [ ]", "'global' cannot open a rule"},
      {"[ Dragon ] -> [ ]", "'dragon' is not defined"},
      {"[ Player | ] -> [ Player ]", "number of cells"},
      {"[ Player ] -> [ Thing ]", "which object a property on the right is"},
      {"[ Player ] -> [ moving Player ]", "which way"},
      {"[ Player ] -> [ Crate Ball ]", "two objects of one layer"},
      {"late [ > Player ] -> [ ]", "no movement"},
      {"[ ... | Player ] -> [ ... | ]", "cannot open or end"},
      {"startloop", "has no endloop"},
      {"+ [ Player ] -> [ ]", "no rule before"},
      {"[" + join(Rows(40, "Mark"), "|") + "] -> cancel", "past the limit"}};
  for (const auto& [rule, cause] : faults) {
    const std::string said = refusal_of(small_game(rule, "P"));
    EXPECT_CONTAINS(said, ":31: ");
    EXPECT_CONTAINS(said, cause);
  }
  EXPECT_CONTAINS(refusal_of(small_game("", "P", "", "realtime_interval 1")),
                  ":1: realtime_interval makes this a game in real time");
  EXPECT_CONTAINS(refusal_of(small_game("", "P", "", "case_sensitive")),
                  ":1: PuzzleScript's prelude has no 'case_sensitive'");
  EXPECT_CONTAINS(refusal_of(small_game("", "section One,P")),
                  ":35: PuzzleScript's levels have no 'section'");
  EXPECT_CONTAINS(read_file(small_game("[ Player ] [ Gem ] -> [ ]", "P")).warnings,
                  ":31: PuzzleScript leaves this rule out");
}

TEST(PuzzleScript, MessagesCommentsAndSolutionsSurviveEveryCopy) {
  const Reading first = read_file(
      small_game("", "message Hi :(,(Moves: 9),(Title: One)/(Solution: rx)/P\u00c4.,P./message Bye"));
  ASSERT_EQ(first.levels.size(), 2U);
  EXPECT_EQ(first.levels[0].title, "One");
  EXPECT_EQ(first.levels[0].notes, (Notes{{"Message", "Hi :("}, {"", "Moves: 9"}}));
  EXPECT_CONTAINS(defect_of(first.levels[0], *first.rules),
                  "line 41: '\u00c4' at row 1, column 2 is not in the legend");
  for (const char* format : {"puzzlescript", "sok", "jsonl"}) {
    const Reading copy = read_file(written_as(format, {first.rules, first.header, "moves"}, first.levels));
    EXPECT_EQ(find_note(copy.header, "Rules"), find_note(first.header, "Rules")) << format;
    EXPECT_EQ(copy.levels.at(0).notes, first.levels[0].notes) << format;
    EXPECT_EQ(copy.levels.at(0).records.at(0).moves, "rx") << format;
    EXPECT_EQ(copy.levels.at(1).notes, (Notes{{"Message after", "Bye"}})) << format;
  }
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
