#include <gtest/gtest.h>

#include "gen/puzzlescript/marks.h"
#include "gen/puzzlescript/models.h"
#include "gen/puzzlescript/rater.h"
#include "levels/puzzlescript/files.h"
#include "support/text.h"
#include "tests/helpers/small_games.h"

namespace levelsmith::testing {

class GameHabits : public ::testing::Test {
 protected:
  void learn(const std::string& boards, const std::string& wins = "all Target on Crate",
             const std::string& rules = "[ > Player | Crate ] -> [ > Player | > Crate ]") {
    brief.emplace(puzzlescript::Habits(puzzlescript::script_for(small_game(rules, boards, wins)), budget),
                  Ranges{}, std::nullopt, RoomStyle::Symmetry::kNone);
  }

  std::string letter_of(int symbol) const {
    return symbol == puzzlescript::kNothing ? "" : brief->script->legend[symbol].letter;
  }
  puzzlescript::Sketch sketch_of(const std::string& board) const {
    const std::vector<std::string_view> rows = split(board, '/');
    return {*brief->script, Rows(rows.begin(), rows.end())};
  }
  std::string text_of(const puzzlescript::Sketch& sketch) const {
    return join(sketch.rows(*brief->script), "/");
  }
  puzzlescript::Site site_for(const puzzlescript::Sketch& sketch) const {
    return brief->site_of(brief->models[0], sketch.size());
  }

  static constexpr const char* kTwoLevels = "#####/#P*O#/#...#/#####,#######/#P*.O.#/#.*.O.#/#.....#/#######";
  Budget budget;
  Random random{1};
  std::optional<puzzlescript::Brief> brief;
};

TEST_F(GameHabits, TheFloorIsNotWhatThePlayerEats) {
  learn("P.G./..G./....,G..P/G.../....", "no Gem",
        "[ > Player | ... | Gem ] -> [ | ... | Player ]\n[ > Player ] -> [ Player ]");
  EXPECT_EQ(letter_of(brief->floor), ".");
  EXPECT_EQ(letter_of(brief->wall), "");
}

TEST_F(GameHabits, ADisplayOutsideTheRoomIsKeptAtAnySize) {
  const std::string level = "#######/#KK####/#######/#P*..O#/#.....#/#######";
  learn(level + "," + level + "," + level, "all Target on Crate\nsome Key");
  ASSERT_EQ(brief->fixtures.size(), 1U);
  EXPECT_FALSE(puzzlescript::is_among(brief->fixtures[0], brief->pieces));
  EXPECT_EQ(text_of(brief->site_of(brief->models[0], Size{6, 7}).drawn),
            "######/#KK#.#/###..#/#....#/#....#/#....#/######");
}

TEST_F(GameHabits, ACrateMayStartOnATargetThoughNoLevelHasOneThere) {
  learn(kTwoLevels);
  EXPECT_TRUE(puzzlescript::is_among(sketch_of("@")[0], brief->pieces));
  EXPECT_FALSE(puzzlescript::is_among(sketch_of("B")[0], brief->pieces));
}

TEST_F(GameHabits, NoPieceIsWalledOffUnlessTheGameDoesThat) {
  const std::string apart = "#######/#P*O#@#/#######";
  for (const bool does_that : {false, true}) {
    learn(kTwoLevels + (does_that ? "," + apart : ""));
    EXPECT_EQ(brief->allows(site_for(sketch_of(apart)), sketch_of(apart)), does_that);
  }
}

TEST_F(GameHabits, ATargetGoesWhereItsCrateTakesLongestToCome) {
  learn(kTwoLevels);
  const puzzlescript::Sketch near = sketch_of("########/#P*O...#/########");
  const auto far = with_farthest_marks(*brief, site_for(near), near, 100, random, budget);
  EXPECT_EQ(text_of(far.value()), "########/#P*...O#/########");
  learn(kTwoLevels, "all Target on Crate\nno Gem");
  EXPECT_TRUE(brief->marks.empty());
}

TEST_F(GameHabits, ASmallRoomGetsTheSmallestSizeThatHoldsIt) {
  learn(kTwoLevels);
  EXPECT_EQ(text_of(cropped(*brief, brief->models[1], sketch_of("#######/#######/#######/###O*P#/#######"))),
            "#####/#O*P#/#####/#####");
}

TEST_F(GameHabits, TighteningTakesAnIdleCrateAwayWithItsTarget) {
  learn(kTwoLevels);
  EffortMeter meter;
  const Grading grading;
  puzzlescript::Rater rater(*brief, grading, meter, budget);
  const puzzlescript::Sketch loose = sketch_of("#######/#P*.O.#/#..@..#/#######");
  EXPECT_TRUE(rater.find_idle_piece(site_for(loose), loose));
  EXPECT_EQ(text_of(rater.tightened(site_for(loose), loose)), "#######/#P*.O##/#######/#######");
}

}  // namespace levelsmith::testing
