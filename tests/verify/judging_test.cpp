#include "verify/judging.h"

#include "levels/walk.h"
#include "tests/verify/asking.h"

namespace levelsmith::testing {
namespace {

std::optional<int> distance_after(const Rows& rows, const std::string& moves) {
  return brute_force_sokoban(sokoban::engine().rules().replay(rows, moves, {}).position, Counted::kMoves);
}

}  // namespace

TEST(Judging, LabelsAreThoseOfBruteForce) {
  Random random(5);
  int with_a_choice = 0;
  int lost = 0;
  for (int i = 0; i < 150; ++i) {
    const Rows rows = random_sokoban(random, 5, 4, 1 + i % 2, i % 5 == 0);
    const std::optional<int> distance = brute_force_sokoban(rows, Counted::kMoves);
    std::vector<std::string> best;
    for (const char letter : kStepLetters) {
      const Replay step = sokoban::engine().rules().replay(rows, std::string{letter}, {});
      if (distance > 0 && step.is_legal() && distance_after(rows, {letter}) == *distance - 1)
        best.push_back(step.moves_played);
    }
    Budget budget;
    const Label label = label_position(sokoban::engine(), rows, {}, "", budget);
    EXPECT_EQ(label.status, distance ? Status::kSolvable : Status::kUnsolvable) << join(rows, "\n");
    EXPECT_EQ(label.distance, distance.value_or(0));
    EXPECT_EQ(label.best_moves, best) << join(rows, "\n");
    with_a_choice += best.size() > 1;
    lost += !distance;
  }
  EXPECT_GT(with_a_choice, 5);
  EXPECT_GT(lost, 5);
}

TEST(Judging, TheFatalMoveIsThatOfBruteForce) {
  Random random(6);
  int lost_on_the_way = 0;
  for (int i = 0; i < 150; ++i) {
    const Rows rows = random_sokoban(random, 5, 4, 2);
    std::vector<Action> actions;
    for (int step = 0; step < 40; ++step) actions.push_back({{kStepLetters[random.below(4)]}});
    const Attempt attempt =
        play_actions(sokoban::engine().rules(), rows, {}, actions, Blocked::kSkip, [](std::int64_t) {});
    std::optional<std::int64_t> fatal;
    for (std::size_t made = 0; !fatal && made <= attempt.places.size(); ++made) {
      if (!distance_after(rows, attempt.made.moves_played.substr(0, made)))
        fatal = made == 0 ? 0 : attempt.places[made - 1];
    }
    Budget budget;
    EXPECT_EQ(find_fatal_move(sokoban::engine(), rows, {}, attempt, budget), fatal) << join(rows, "\n");
    lost_on_the_way += fatal > 0;
  }
  EXPECT_GT(lost_on_the_way, 5);
}

TEST(Judging, ALimitGivesNoLabel) {
  const std::atomic<bool> cancelled = true;
  Budget budget;
  const Rows rows = rows_of("#########|#       #|# $ $ $ #|#  $@   #|# ....  #|#########");
  EXPECT_EQ(label_position(sokoban::engine(), rows, {}, "", budget.with_cancel(&cancelled)).status,
            Status::kUnknown);
}

}  // namespace levelsmith::testing
