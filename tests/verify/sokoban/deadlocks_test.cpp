#include "tests/verify/sokoban/exact_pushes.h"
#include "tests/verify/sokoban/running.h"
#include "verify/sokoban/deadlocks/deadlock_learner.h"
#include "verify/sokoban/greedy/quick_matching.h"
#include "verify/sokoban/room/matching.h"
#include "verify/sokoban/team/line_up.h"

namespace levelsmith::testing {

// A position that can be reached and won lies on a solution, so neither mode may reject it.
TEST(SokobanDeadlocks, NoneThatIsListedOrLearnedIsOnASolution) {
  Random random(31);
  std::array<int, 2> known{};
  int rejected = 0;
  for (int i = 0; i < 200; ++i) {
    const Rows loose = random_sokoban(random, 6, 5, random.between(3, 5));
    const Rows rows = i % 3 == 0 ? with_farthest_start(loose) : loose;
    SCOPED_TRACE(join(rows, "|"));
    const sokoban::Room room(rows);
    const sokoban::BitRoom<SmallBits> bit_room(room);
    const ExactPushes exact(bit_room);
    Attempt attempt(sokoban::helpers_for(room), 4'000'000);
    ASSERT_FALSE(attempt.is_refuted && exact.from(bit_room.start, room.player));
    for (const auto& deadlock : attempt.board.deadlocks)
      ++known[deadlock.mode == sokoban::PlayMode::kBackward];
    Budget budget;
    sokoban::DeadlockLearner<SmallBits> forward(bit_room, sokoban::PlayMode::kForward, budget);
    sokoban::DeadlockLearner<SmallBits> backward(bit_room, sokoban::PlayMode::kBackward, budget);
    if (i % 2 == 0) forward.exchange(attempt.board);
    if (i % 2 == 0) backward.exchange(attempt.board);
    sokoban::QuickMatching matching(room, sokoban::PlayMode::kForward, budget);
    sokoban::MatchingBound bound(room, sokoban::PlayMode::kForward, budget);
    int left = 600;
    for_each_position(bit_room, [&](const SmallBits& boxes, Square player, Square moved) {
      if (--left < 0) return;
      const sokoban::Move move{player, moved, player, kLeft};
      const SmallBits region = bit_room.region(boxes, player);
      const std::vector<Square> squares = squares_of(boxes);
      ASSERT_EQ(matching.set(squares, player).value_or(search::kHopeless), bound.set(squares, player));
      const bool is_lost = forward.loses(boxes, move) || forward.deadlocks().any(boxes, player);
      if (!exact.from(boxes, player)) {
        rejected += !is_lost && forward.learn(boxes, region, moved, 50);
        return;
      }
      ASSERT_FALSE(is_lost || forward.learn(boxes, region, moved, 50));
      ASSERT_FALSE(backward.loses(boxes, move) || backward.deadlocks().any(boxes, player) ||
                   backward.learn(boxes, region, moved, 50));
    });
  }
  EXPECT_GT(std::min(known[0], known[1]), 500);
  EXPECT_GT(rejected, 200);
}

TEST(SokobanDeadlocks, AFewBoxesRefuteALargeLevelAndAreNamed) {
  // Neither box in the passage at the bottom left is frozen, but whichever is pushed meets the other.
  const Rows rows = rows_of(
      "####################|#....  #   #       #|#....  # $ #   $   #|#....      #  $ $  #|"
      "#....  # $   $ # $ #|######## $ ## ##$  #|#  ##### $ #   $   #|#   $ $    $   $ $@#|"
      "#  #####   #       #|#          #########|####################");
  const Verdict verdict = ask(sokoban::engine(), rows);
  EXPECT_EQ(verdict.status, Status::kUnsolvable);
  EXPECT_CONTAINS(verdict.reason,
                  "the 2 boxes at row 8, column 5; row 8, column 7 can never all reach goals");
  EXPECT_EQ(verdict.blamed, (std::vector<Cell>{{7, 4}, {7, 6}}));
}

}  // namespace levelsmith::testing
