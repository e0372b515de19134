#include <cmath>

#include "levels/orientation.h"
#include "levels/sokoban/rules.h"
#include "tests/verify/asking.h"
#include "verify/sokoban/grading/episodes.h"
#include "verify/sokoban/grading/measures.h"
#include "verify/sokoban/room/matching.h"

namespace levelsmith::testing {

TEST(SokobanGrading, MeasuresAgreeWithBruteForceAndTheBoundIsAdmissible) {
  Random random(4);
  int tangled = 0;
  for (int i = 0; i < 700; ++i) {
    const Rows rows = random_sokoban(random, 5, 4, random.between(2, 3), i % 4 == 0);
    const std::optional<int> pushes = brute_force_sokoban(rows, Counted::kPushes);
    if (!pushes) continue;
    Budget budget;
    const sokoban::Measures measures = sokoban::measure(sokoban::Room(rows), Detail::kAll, budget);
    ASSERT_EQ(measures.pushes, *pushes) << join(rows, "|");
    ASSERT_EQ(measures.box_changes, brute_force_sokoban(rows, Counted::kBoxChanges)) << join(rows, "|");
    ASSERT_LE(measures.distance, *pushes);
    ASSERT_LE(measures.decomposition, measures.box_changes);
    ASSERT_GE(measures.box_lines, measures.box_changes);
    ASSERT_LE(measures.box_lines, *pushes);
    tangled += measures.box_changes > measures.boxes_off_goal;
  }
  EXPECT_GT(tangled, 10);
}

sokoban::Measures measures_of(const std::string& board) {
  Budget budget;
  return sokoban::measure(sokoban::Room(rows_of(board)), Detail::kAll, budget);
}

TEST(SokobanGrading, MeasuresTheShapeOfTheBestSolutions) {
  const sokoban::Measures corner = measures_of("######|#    #|#@$  #|#   .#|#    #|######");
  EXPECT_EQ(corner.box_lines, 2);
  EXPECT_EQ(corner.decomposition, 1);
  EXPECT_EQ(corner.pushes_away, 0);
  EXPECT_EQ(corner.goal_departures, 0);

  // The placed box must step aside and come back.
  const sokoban::Measures blocked = measures_of("########|###   ##|#@ *   #|###  $ #|###.   #|########");
  EXPECT_EQ(blocked.goal_departures, 1);
  EXPECT_EQ(blocked.pushes_away, 1);
  EXPECT_EQ(blocked.decomposition, 2);
}

TEST(SokobanGrading, TheFalliblePlayerOnlyGivesUpInACorridor) {
  const sokoban::Measures corridor = measures_of("#######|#@$  .#|#######");
  EXPECT_NEAR(corridor.surprise.value(), -3 * std::log(0.97), 1e-9);
  EXPECT_EQ(corridor.lost_per_winnable, 0);
}

TEST(SokobanGrading, ALevelTooLargeToListIsAnEstimate) {
  Rows rows(16, "#" + std::string(14, ' ') + "#");
  rows.front() = rows.back() = std::string(16, '#');
  rows[1][1] = '@';
  for (int row = 3; row < 13; row += 2) rows[row].replace(4, 3, "$ .");
  Budget budget;
  const Difficulty difficulty = sokoban::engine().grade(rows, {}, Detail::kScore, budget);
  EXPECT_TRUE(difficulty.estimated);
  EXPECT_EQ(find_feature(difficulty.features, "box_changes")->value, 5);
  EXPECT_EQ(difficulty.score.grade(), Grade::kBeginner);
}

TEST(SokobanGrading, ScoreIgnoresOrientation) {
  const Board board(rows_of("########|#. #  ##|# $  $ #|#  #$@ #|#.   . #|########"), sokoban::kLegend);
  Budget budget;
  const Score score = sokoban::engine().grade(board.rows(sokoban::kLegend), {}, Detail::kScore, budget).score;
  EXPECT_GT(score.value(), 0);
  for (const Board& turned : orientations(board, false)) {
    EXPECT_EQ(sokoban::engine().grade(turned.rows(sokoban::kLegend), {}, Detail::kScore, budget).score,
              score);
  }
}

TEST(MatchingBound, RepairedMatchingsEqualTheBestPermutation) {
  Random random(5);
  Budget budget;
  int possible = 0;
  for (int i = 0; i < 150; ++i) {
    const sokoban::Room room(random_sokoban(random, 7, 6, 4));
    sokoban::MatchingBound bound(room, sokoban::PlayMode::kForward, budget);
    for (int position = 0; position < 20 && room.live.size() > 4; ++position) {
      std::vector<Square> boxes = room.live;
      random.shuffle(boxes);
      const Square player = boxes.back();
      boxes.resize(4);
      std::ranges::sort(boxes);
      std::int64_t best = sokoban::kFar;
      do {
        std::int64_t sum = 0;
        for (int goal = 0; goal < 4; ++goal)
          sum += bound.distances().row(room.sides.box_state(boxes[goal], player))[goal];
        best = std::min(best, sum);
      } while (std::ranges::next_permutation(boxes).found);
      ASSERT_EQ(bound.set(boxes, player), best < sokoban::kFar ? best : search::kHopeless);
      possible += best < sokoban::kFar;
    }
  }
  EXPECT_GT(possible, 300);
}

TEST(SokobanGrading, TheSampledPlayerComesNearTheExactOne) {
  Random random(23);
  Budget budget;
  int levels = 0;
  double error = 0;
  double sum = 0;
  while (levels < 150) {
    const Rows rows = random_sokoban(random, 6, 5, 3);
    if (!ask(sokoban::engine(), rows).solution) continue;
    const Difficulty difficulty = sokoban::engine().grade(rows, {}, Detail::kAll, budget);
    const double exact = find_feature(difficulty.features, "fallible_player")->value;
    error += std::abs(find_feature(difficulty.features, "sampled_player")->value - exact);
    sum += exact;
    ++levels;
    // More detail must not change the score.
    EXPECT_EQ(sokoban::engine().grade(rows, {}, Detail::kScore, budget).score, difficulty.score);
  }
  EXPECT_LT(error, 0.15 * sum);
}

TEST(SokobanGrading, EpisodesAreLevelsThatTheirShareOfTheSolutionWins) {
  const sokoban::Room room(rows_of("########|#@$  . #|# $ .  #|# $  . #|#      #|########"));
  const auto push = [&](int row, int column) {
    return sokoban::Push{room.plan.square({row, column}), kRight};
  };
  const std::vector<sokoban::Episode> episodes = sokoban::episodes_of(
      room, {push(1, 2), push(2, 2), push(2, 3), push(3, 2), push(3, 3), push(3, 4), push(1, 3), push(1, 4)},
      2);
  ASSERT_EQ(episodes.size(), 2U);
  EXPECT_EQ(join(episodes[0].room.board.rows(sokoban::kLegend), "|"),
            "########|#@$.   #|# $ .  #|# #    #|#      #|########");
  EXPECT_EQ(join(episodes[1].room.board.rows(sokoban::kLegend), "|"),
            "########|#  $ . #|#  @#  #|# $  . #|#      #|########");
  EXPECT_EQ(episodes[0].solution.size(), 3U);
  EXPECT_EQ(episodes[1].solution.size(), 5U);
}

}  // namespace levelsmith::testing
