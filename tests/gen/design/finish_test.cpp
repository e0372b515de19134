#include "gen/sokoban/idea.h"
#include "levels/orientation.h"
#include "levels/sokoban/rules.h"
#include "tests/gen/generating.h"

namespace levelsmith::testing {

// The median share of the floor at which a wall leaves the fewest pushes as they are.
double idle_share(const std::vector<GradedLevel>& levels) {
  std::vector<double> shares;
  for (const GradedLevel& level : levels) {
    int idle = 0;
    for (const Cell cell : Board(level.rows, sokoban::kLegend).cells()) {
      Rows walled = level.rows;
      if (std::exchange(walled[cell.row][cell.column], '#') == ' ')
        idle += brute_force_sokoban(walled, Counted::kPushes) == level.verdict.solution->pushes;
    }
    shares.push_back(idle / static_cast<double>(count_of(" @$.", level.rows)));
  }
  std::ranges::sort(shares);
  return shares[shares.size() / 2];
}

TEST(Finish, EasyLevelsAreTightLongEnoughAndWithoutNeedlessSteps) {
  Request request = small_request(14, {Grade::kBeginner, Grade::kEasy});
  request.pieces["boxes"] = {2, 2};
  const std::vector<GradedLevel> levels = generate("sokoban", request);
  EXPECT_LE(idle_share(levels), 0.05);
  int long_enough = 0;
  for (const GradedLevel& level : levels) {
    const Replay& solution = *level.verdict.solution;
    EXPECT_EQ(solution.pushes * kMovesPerPush + solution.moves,
              brute_force_sokoban(level.rows, Counted::kPushesThenMoves));
    long_enough += solution.pushes >= 9;
  }
  EXPECT_GT(long_enough, 7);

  request.allows_idle_floor = true;
  request.grades = {Grade::kBeginner};
  EXPECT_GT(idle_share(generate("sokoban", request)), 0.1);
}

TEST(Finish, TighteningKeepsTheSymmetryAndWhatIsDrawn) {
  Request request = small_request(6, {Grade::kBeginner, Grade::kEasy});
  request.pattern = rows_of("#########|#  ???  #|# ????? #|#???????#|#???????#|#########");
  request.style.symmetry = RoomStyle::Symmetry::kMirror;
  for (const GradedLevel& level : generate("sokoban", request)) {
    for (const Cell cell : Board(level.rows, sokoban::kLegend).cells()) {
      const bool is_wall = level.rows[cell.row][cell.column] == '#';
      EXPECT_EQ(is_wall, level.rows[cell.row][8 - cell.column] == '#');
      EXPECT_FALSE(is_wall && (*request.pattern)[cell.row][cell.column] == ' ');
    }
  }
}

TEST(Finish, AnIdeaNamesTheRunsOfPushes) {
  const Rows plain = rows_of("#######|#@$ . #|# $ . #|#######");
  const Rows back = rows_of("#######|#     #|#.@$  #|#######");
  const Replay straight = sokoban::rules().replay(plain, "RRlldRR", {});
  const Replay reversed = sokoban::rules().replay(back, "RurrdLLL", {});
  EXPECT_EQ(sokoban::idea_of(plain, straight), "NN");
  EXPECT_EQ(sokoban::idea_of(back, reversed), "nR");
  Budget budget;
  EXPECT_FALSE(sokoban::has_a_twist(plain, straight, budget));
  EXPECT_TRUE(sokoban::has_a_twist(back, reversed, budget));
}

TEST(Finish, ATurnedRoomHasTheSameShape) {
  const Board board(rows_of("########|#. #  ##|# $  $ #|#  #$@ #|#.   . #|########"), sokoban::kLegend);
  const Character character{shape_of(board), "ntTN"};
  for (const Board& turned : orientations(board, false)) {
    const Difference difference = difference_between(character, {shape_of(turned), "ntN"});
    EXPECT_EQ(difference.shape, 0);
    EXPECT_EQ(difference.idea, 0.25);
  }
  EXPECT_EQ(
      difference_between(character, {shape_of(Board(rows_of("####|#@ #|####"), sokoban::kLegend)), ""}).shape,
      1);
}

TEST(Finish, NeighboursDiffer) {
  Request request = small_request(150);
  request.pieces["boxes"] = {2, 2};
  const std::vector<GradedLevel> levels = generate("sokoban", request);
  const auto character = [&](std::size_t i) {
    return game_named("sokoban").character(levels[i].rows, *levels[i].verdict.solution).value();
  };
  for (std::size_t i = 1; i < levels.size(); ++i) {
    const Difference difference = difference_between(character(i - 1), character(i));
    EXPECT_GE(std::min(difference.shape, difference.idea), 0.3) << i;
  }
}

}  // namespace levelsmith::testing
