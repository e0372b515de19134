#include "levels/puzzlescript/rules.h"

#include "levels/puzzlescript/files.h"
#include "tests/helpers/small_games.h"
#include "tests/levels/reading.h"

namespace levelsmith::testing {

const std::string usual_push = "[ > Player | Crate ] -> [ > Player | > Crate ]\n";

Replay played_in(const std::string& game, const std::string& moves) {
  const Variant variant{.script = puzzlescript::script_for(game)};
  return puzzlescript::rules().replay(variant.script->levels.at(0).rows, moves, variant);
}

std::string board_after(const std::string& rules, const std::string& board, const std::string& moves,
                        const std::string& prelude = "") {
  return join(played_in(small_game(rules, board, "", prelude), moves).position, "/");
}

TEST(ScriptRules, AMoveThatChangesNothingIsLegal) {
  EXPECT_EQ(board_after(usual_push, "P*.#", "rrrux"), ".P*#");
  EXPECT_EQ(played_in(small_game(usual_push, "P*.#"), "rrrux").moves, 5);
  EXPECT_EQ(played_in(small_game(usual_push, "P*.#"), "rq").obstacle, "there is no such move");
}

TEST(ScriptRules, PropertiesAndAggregatesStandForTheirObjects) {
  EXPECT_EQ(board_after("[ > Mover | Thing ] -> [ > Mover | > Thing ]", "P*B.", "r"), ".P*B");
  EXPECT_EQ(board_after("[ action Player | Thing | ] -> [ Player | | Thing ]", "PB.", "x"), "P.B");
  EXPECT_EQ(board_after("[ action Player | Mark ] -> [ action Player | ]", "KPG", "x"), ".P.");
  EXPECT_EQ(board_after("[ @ ] -> [ Gem ]", "P@*O", "x"), "PG*O");
}

TEST(ScriptRules, DirectionsAreRelativeToThePattern) {
  EXPECT_EQ(board_after("[ < Player | Crate ] -> [ < Player | < Crate ]", "*P.", "r"), ".*P");
  EXPECT_EQ(board_after("[ ^ Player | Crate ] -> [ ^ Player | v Crate ]", "../P*/..", "u"), "P./../.*");
  EXPECT_EQ(board_after("[ perpendicular Player | Ball ] -> [ perpendicular Player | perpendicular Ball ]",
                        "PB/..", "d"),
            "../PB");
  EXPECT_EQ(board_after("[ moving Player ] [ Ball ] -> [ moving Player ] [ moving Ball ]", "P.#B.", "r"),
            ".P#.B");
  EXPECT_EQ(board_after("horizontal " + usual_push, "P*./*../...", "dr"), ".P*/*../...");
}

TEST(ScriptRules, NoAsksForAndMakesAbsence) {
  EXPECT_EQ(board_after("[ > Player | no Gem ] -> [ Player | ]", ".P.", "rl"), ".P.");
  EXPECT_EQ(board_after("[ > Player | ] -> [ > Player | no Thing ]", "PB*#", "rrr"), "..P#");
}

TEST(ScriptRules, AnEllipsisSpansAnyGapAndTheNearestComesFirst) {
  EXPECT_EQ(board_after("[ > Player | ... | Ball ] -> [ | ... | Player ]", "P.B.B", "r"), "..P.B");
  EXPECT_EQ(
      board_after("[ action Player | ... | Wall | ... | Ball ] -> [ Player | ... | Wall | ... | Crate ]",
                  "BP.B#.B", "x"),
      "BP.B#.*");
}

TEST(ScriptRules, GroupsAndLoopsRunUntilNothingChanges) {
  const std::string spread = "right [ Ball | no Mover ] -> [ | Crate ]\n";
  const std::string back = "[ Crate ] -> [ Ball ]\n";
  EXPECT_EQ(board_after(spread + back, "PB...", "x"), "P.B..");
  EXPECT_EQ(board_after(spread + "+" + back, "PB...", "x"), "P...B");
  EXPECT_EQ(board_after("startloop\n" + spread + back + "endloop", "PB...", "x"), "P...B");
}

TEST(ScriptRules, LateRulesFollowMovement) {
  EXPECT_EQ(board_after("late [ Player Gem ] -> [ Player ]", "PG", "r"), ".P");
  EXPECT_EQ(board_after("[ Player Gem ] -> [ Player ]", "PG", "r"), ".1/(1 = Background and Gem and Player)");
}

TEST(ScriptRules, ARigidGroupThatIsStuckIsUndone) {
  const std::string drag = "[ moving Crate | Crate ] -> [ moving Crate | moving Crate ]";
  EXPECT_EQ(board_after(usual_push + "+" + drag, "P*./.*#", "r"), ".P*/.*#");
  EXPECT_EQ(board_after("rigid " + usual_push + "+ rigid " + drag, "P*./.*#", "r"), "P*./.*#");
}

TEST(ScriptRules, CommandsRepeatCancelRestartAndWin) {
  EXPECT_EQ(board_after("down [ Ball | no Mover ] -> [ > Ball | ] again", "PB/../..", "x"), "P./../.B");
  EXPECT_EQ(board_after("late [ Player Gem ] -> cancel", "P.G", "rr"), ".PG");
  EXPECT_EQ(board_after("late [ Player Gem ] -> restart", "P.G", "rr"), "P.G");
  EXPECT_EQ(board_after("late [ Player Gem ] -> restart\nlate [ Player Key ] -> [ Player ] checkpoint",
                        "PK.G", "rrr"),
            ".P.G");
  EXPECT_TRUE(played_in(small_game("[ > Player | Wall ] -> win sfx1 message Done :(", "P#"), "r").wins());
}

TEST(ScriptRules, EveryKindOfWinConditionCounts) {
  const auto wins = [](const std::string& conditions, const std::string& moves) {
    return played_in(small_game(usual_push + "late [ Player Gem ] -> [ Player ]", "GP*O.", conditions), moves)
        .wins();
  };
  for (const char* condition :
       {"all Target on Crate", "all Crate on Mark", "some Crate on Target", "any @"}) {
    EXPECT_TRUE(wins(condition, "r")) << condition;
    EXPECT_FALSE(wins(condition, "l")) << condition;
  }
  EXPECT_TRUE(wins("no Gem", "l"));
  EXPECT_FALSE(wins("no Gem\nsome @", "l"));
  EXPECT_FALSE(wins("no Crate on Target", "r"));
  EXPECT_FALSE(wins("no Crate on Target", "")) << "a level is won only by a move";
  EXPECT_TRUE(wins("some @", "rr")) << "a win ends the level";
  EXPECT_FALSE(wins("", "lr"));
}

TEST(ScriptRules, ThePreludeHasSwitches) {
  const std::string drift = "right [ Ball ] -> [ > Ball ]";
  EXPECT_EQ(board_after(drift, "P#B...", "r"), "P#.B..");
  EXPECT_EQ(board_after(drift, "P#B...", "r", "require_player_movement"), "P#B...");
  EXPECT_EQ(board_after(drift, "P#B...", "x", "noaction"), "P#B...");
  EXPECT_EQ(board_after(drift, "P#B...", "r", "run_rules_on_level_start"), "P#..B./(in play)");
}

TEST(ScriptRules, APositionGoesOnAsItsGameWould) {
  const Variant variant{.script = puzzlescript::script_for(
                            small_game("right [ Ball ] -> [ > Ball ]\nlate [ Player Key ] -> restart",
                                       "PGOK/B...", "", "run_rules_on_level_start"))};
  const auto after = [&](const Rows& rows, const std::string& moves) {
    return puzzlescript::rules().replay(rows, moves, variant).position;
  };
  const Rows start = variant.script->levels[0].rows;
  for (const std::string moves : {"rr", "rrr", "rrrr"})
    EXPECT_EQ(after(after(start, "r"), moves.substr(1)), after(start, moves));
  EXPECT_EQ(after(start, "rrr"), after(start, ""));
}

TEST(ScriptRules, ATurnWithoutEndIsNoMove) {
  for (const char* rules :
       {"[ Ball ] -> [ Crate ]\n+ [ Crate ] -> [ Ball ]",
        "startloop\n[ Ball ] -> [ Crate ]\n[ Crate ] -> [ Ball ]\nendloop",
        "[ Gem ] -> [ Key ]\n[ Target ] -> [ Gem ]\n[ Key ] -> [ Target ]\n[ Ball ] -> again"})
    EXPECT_CONTAINS(played_in(small_game(rules, "PBG"), "x").obstacle, "never comes to an end");
}

}  // namespace levelsmith::testing
