#include "tests/verify/sokoban/exact_pushes.h"
#include "tests/verify/sokoban/running.h"
#include "verify/sokoban/optimal/wave_searcher.h"
#include "verify/sokoban/room/symmetries.h"
#include "verify/sokoban/team/line_up.h"

// In the product A* finishes so small a level before any other search has begun, so each runs alone here.

namespace levelsmith::testing {

TEST(SokobanStrategies, EachFinderAgreesWithBruteForce) {
  Random random(21);
  int solved = 0;
  int refuted = 0;
  for (int i = 0; i < 500; ++i) {
    Rows rows = random_sokoban(random, 6, 4, random.between(1, 4));
    if (i % 3 == 0) rows = with_farthest_start(rows);
    if (i % 10 == 0) rows = with_long_corridor(rows, 12 + i / 30, 12 + i / 40);
    SCOPED_TRACE(join(rows, "|"));
    const sokoban::Room room(rows);
    const bool is_solvable = brute_force_sokoban(rows, Counted::kPushes).has_value();
    for (const sokoban::Recruit& finder : sokoban::finders_for(room)) {
      const Attempt attempt({finder}, kAmpleEffort);
      ASSERT_EQ(attempt.solution.has_value(), is_solvable);
      ASSERT_EQ(attempt.solution && replay_of(rows, room, *attempt.solution).wins(), is_solvable);
      ASSERT_EQ(attempt.is_refuted, finder.is_complete && !is_solvable);
      ++(is_solvable ? solved : refuted);
    }
  }
  EXPECT_GT(std::min(solved, refuted), 1000);
}

TEST(SokobanStrategies, TheFirstGreedySearchesFillAGoalRoomOfSixteen) {
  const Rows rows = rows_of(kWarehouse);
  const sokoban::Room room(rows);
  const std::vector<sokoban::Recruit> finders = sokoban::finders_for(room);
  for (std::size_t i = 0; i < 5; ++i) {
    const Attempt attempt({finders[i]}, kAmpleEffort);
    EXPECT_TRUE(attempt.solution && replay_of(rows, room, *attempt.solution).wins()) << i;
  }
}

// The left half beside its mirror image, with one player.
Rows mirrored(Rows rows) {
  for (std::string& row : rows) {
    row.pop_back();
    std::string image(row.rbegin(), row.rend());
    std::ranges::replace(image, '@', ' ');
    std::ranges::replace(image, '+', '.');
    row += image;
  }
  return rows;
}

TEST(SokobanStrategies, WavesFindTheFewestMoves) {
  Random random(23);
  int solved = 0;
  int folded = 0;
  for (int i = 0; i < 1500; ++i) {
    const Rows rows = i % 2 == 0 ? random_sokoban(random, 5, 4, random.between(1, 4))
                                 : mirrored(random_sokoban(random, 3, 4, random.between(1, 2)));
    SCOPED_TRACE(join(rows, "|"));
    if (sokoban::engine().rules().find_defect(rows)) continue;
    const sokoban::Room room(rows);
    const std::optional<int> optimum = brute_force_sokoban(rows, Counted::kMoves);
    std::vector<sokoban::Recruit> recruits = sokoban::bounders_for(room, Metric::kMoves);
    if (i % 3 == 0 && !room.boxes.empty()) recruits.push_back(sokoban::helpers_for(room)[0]);
    const Attempt attempt(recruits, kAmpleEffort);
    ASSERT_EQ(attempt.is_refuted, !optimum);
    if (!optimum) continue;
    const Replay replay = replay_of(rows, room, attempt.solution.value());
    ASSERT_TRUE(replay.wins());
    ASSERT_EQ(replay.moves, *optimum);
    ASSERT_EQ(attempt.lower_bound, *optimum);
    ++solved;
    folded += sokoban::symmetries_of(room).size() > 1;
  }
  EXPECT_GT(solved, 400);
  EXPECT_GT(folded, 100);
}

TEST(SokobanStrategies, ShorteningAloneReachesTheOptimumOfASmallLevel) {
  Random random(24);
  int shortened = 0;
  for (int i = 0; i < 600; ++i) {
    const Rows rows = random_sokoban(random, 6, 4, random.between(2, 3), i % 4 == 0);
    SCOPED_TRACE(join(rows, "|"));
    const Metric metric = i % 2 == 0 ? Metric::kPushes : Metric::kMoves;
    const std::optional<int> optimum =
        brute_force_sokoban(rows, i % 2 == 0 ? Counted::kPushesThenMoves : Counted::kMoves);
    if (!optimum) continue;
    const sokoban::Room room(rows);
    Budget budget;
    sokoban::Blackboard board;
    board.metric = metric;
    board.offer({room, Attempt({sokoban::finders_for(room).back()}, kAmpleEffort).solution.value(), budget});
    const Attempt attempt(sokoban::shorteners_for(room, metric, false, sokoban::Thoroughness::kThorough),
                          kAmpleEffort, board);
    const Replay replay = replay_of(rows, room, attempt.board.best->pushes);
    ASSERT_TRUE(replay.wins());
    ASSERT_EQ(replay.moves, attempt.board.best->moves);
    EXPECT_EQ(replay.moves + (i % 2 == 0 ? replay.pushes * kMovesPerPush : 0), *optimum);
    shortened += attempt.board.improvements > 1;
  }
  EXPECT_GT(shortened, 40);
}

}  // namespace levelsmith::testing
