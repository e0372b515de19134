#include "levels/snakes.h"

#include "levels/sokoban/rules.h"
#include "tests/helpers/brute_force.h"
#include "tests/verify/asking.h"
#include "tests/verify/sokoban/exact_pushes.h"
#include "tests/verify/sokoban/running.h"
#include "verify/sokoban/deadlocks/deadlock_learner.h"
#include "verify/sokoban/diagnosis.h"
#include "verify/sokoban/moves/macro_moves.h"
#include "verify/sokoban/optimal/pi_corral.h"
#include "verify/sokoban/room/matching.h"
#include "verify/sokoban/room/symmetries.h"

namespace levelsmith::testing {

// Visits random levels whose snakes see some floor, but not the player. Half start as far from the goals as
// can be.
void for_each_snake_level(std::uint64_t seed, int count,
                          const std::function<void(const Rows&, const sokoban::Room&)>& visit) {
  Random random(seed);
  while (count > 0) {
    Rows rows = random_sokoban(random, 6, 5, random.between(2, 4), random.between(1, 2));
    const sokoban::Room loose(rows);
    if (loose.is_studied() || watcher(loose.board, loose.plan.cell(loose.player))) continue;
    const sokoban::BitRoom<SmallBits> bits(loose);
    if (count % 2 == 0 && bits.walkable(bits.goals).any()) rows = with_farthest_start(rows);
    if (sokoban::rules().find_defect(rows)) continue;
    SCOPED_TRACE(join(rows, "|"));
    sokoban::Room room(rows);
    room.study_snakes();
    if (room.boxes.empty()) continue;
    visit(rows, room);
    --count;
  }
}

TEST(AmongSnakes, EachFinderAgreesWithBruteForce) {
  std::array<int, 2> answers{};
  for_each_snake_level(51, 200, [&](const Rows& rows, const sokoban::Room& room) {
    const bool is_solvable = brute_force_sokoban(rows, Counted::kPushes).has_value();
    for (const sokoban::Recruit& finder : sokoban::finders_for(room)) {
      const Attempt attempt({finder}, kAmpleEffort);
      ASSERT_EQ(attempt.solution && replay_of(rows, room, *attempt.solution).wins(), is_solvable);
      ASSERT_EQ(attempt.is_refuted, finder.is_complete && !is_solvable);
    }
    ++answers[is_solvable];
  });
  EXPECT_GT(std::min(answers[0], answers[1]), 50);
}

TEST(AmongSnakes, WavesFindTheFewestMovesAndDetoursBoundThePushes) {
  int solved = 0;
  for_each_snake_level(52, 400, [&](const Rows& rows, const sokoban::Room& room) {
    const std::optional<int> moves = brute_force_sokoban(rows, Counted::kMoves);
    const Attempt waves(sokoban::bounders_for(room, Metric::kMoves), kAmpleEffort);
    ASSERT_EQ(waves.is_refuted, !moves);
    if (!moves) return;
    const Replay replay = replay_of(rows, room, waves.solution.value());
    ASSERT_TRUE(replay.wins());
    ASSERT_EQ(replay.moves, *moves);
    const Attempt detours(sokoban::bounders_for(room, Metric::kPushes), kAmpleEffort);
    ASSERT_FALSE(detours.is_refuted);
    ASSERT_LE(detours.lower_bound, brute_force_sokoban(rows, Counted::kPushes));
    ++solved;
  });
  EXPECT_GT(solved, 150);
}

TEST(AmongSnakes, AMirrorImageIsTheSameLevelOnlyWithItsSnakes) {
  const auto symmetries = [](const std::string& board) {
    return sokoban::symmetries_of(sokoban::Room(rows_of(board))).size();
  };
  EXPECT_EQ(symmetries("#######|#.$@$.#|## # ##|#######"), 2U);
  EXPECT_EQ(symmetries("#######|#.$@$.#|#S # ##|#######"), 1U);
}

// The exact distances know nothing of barred squares, deadlocks or corrals.
TEST(AmongSnakes, NoBoundDeadlockOrCorralCutsAShortestSolution) {
  int narrowed = 0;
  int corrals_used = 0;
  for_each_snake_level(53, 1200, [&](const Rows& rows, const sokoban::Room& room) {
    const sokoban::Room plain(rows);
    const sokoban::BitRoom<SmallBits> all(plain);
    const ExactPushes exact(all);
    narrowed += room.live.size() < plain.live.size();
    if (!exact.from(all.start, room.player)) return;
    ASSERT_FALSE(sokoban::diagnose_shields(room));

    Budget budget;
    const sokoban::BitRoom<SmallBits> bits(room);
    sokoban::MatchingBound bound(room, sokoban::PlayMode::kForward, budget);
    sokoban::DeadlockLearner<SmallBits> forward(bits, sokoban::PlayMode::kForward, budget);
    sokoban::DeadlockLearner<SmallBits> backward(bits, sokoban::PlayMode::kBackward, budget);
    Attempt helpers(sokoban::helpers_for(room), 200'000);
    ASSERT_FALSE(helpers.is_refuted);
    forward.exchange(helpers.board);
    backward.exchange(helpers.board);
    int left = 100;
    for_each_position(all, [&](const SmallBits& boxes, Square player, Square moved) {
      const std::optional<int> pushes = exact.from(boxes, player);
      if (!pushes || *pushes == 0 || --left < 0) return;
      const SmallBits region = bits.region(boxes, player);
      ASSERT_FALSE((boxes - bits.live).any() || room.is_barred(player));
      ASSERT_LE(bound.set(squares_of(boxes), player), *pushes);
      for (auto* learner : {&forward, &backward})
        ASSERT_FALSE(learner->loses(boxes, {player, moved, player, kLeft}) ||
                     learner->learn(boxes, region, moved, 50));
      const SmallBits targets = sokoban::PiCorrals<SmallBits>(bits).targets(boxes, region);
      bool gets_nearer = false;
      bits.for_each_push(boxes, region, targets, [&](Square from, Square, const SmallBits& after) {
        gets_nearer = gets_nearer || exact.from(after, from) == *pushes - 1;
      });
      ASSERT_TRUE(gets_nearer);
      corrals_used += !(targets == bits.live);
    });
  });
  EXPECT_GT(narrowed, 200);
  EXPECT_GT(corrals_used, 20);
}

TEST(AmongSnakes, MacroMovesAreAllThatOneBoxCanDo) {
  int stops = 0;
  for_each_snake_level(54, 500, [&](const Rows&, const sokoban::Room& room) {
    Budget budget;
    const sokoban::BitRoom<SmallBits> bits(room);
    sokoban::MacroMoveFinder finder(room, budget);
    finder.set(room.boxes, room.player);
    for (const sokoban::PlayMode mode : {sokoban::PlayMode::kForward, sokoban::PlayMode::kBackward}) {
      for (const Square box : room.boxes) {
        const auto stop_at = [&](Square square, Square player) {
          return std::pair(square, bits.region(bits.start.moved(box, square), player).first());
        };
        std::vector expected{stop_at(box, room.player)};
        for (std::size_t i = 0; i < expected.size(); ++i) {
          const auto [square, player] = expected[i];
          const SmallBits boxes = bits.start.moved(box, square);
          sokoban::DirectedRoom<SmallBits>(bits, mode)
              .for_each_move(
                  boxes, bits.region(boxes, player), bits.live, [&, at = square](const sokoban::Move& move) {
                    if (move.from == at && std::ranges::count(expected, stop_at(move.to, move.player)) == 0)
                      expected.push_back(stop_at(move.to, move.player));
                  });
        }
        std::set found{expected[0]};
        for (const auto& arrival : finder.arrivals(box, mode))
          found.insert(stop_at(arrival.square, arrival.player));
        ASSERT_EQ(found, std::set(expected.begin(), expected.end()));
        stops += static_cast<int>(found.size()) - 1;
      }
    }
  });
  EXPECT_GT(stops, 2000);
}

TEST(AmongSnakes, ARowWhoseShieldCannotArriveIsNamed) {
  const Verdict verdict = ask(sokoban::engine(), rows_of("########|S   $ .#|#  #####|# @#####|########"));
  EXPECT_EQ(verdict.status, Status::kUnsolvable);
  EXPECT_CONTAINS(verdict.reason,
                  "the box at row 2, column 5 cannot reach a goal without a step into a snake's sight");
  EXPECT_EQ(verdict.blamed, (std::vector<Cell>{{1, 4}}));
}

TEST(AmongSnakes, AGoalRoomIsFilledAndALostGroupIsNamed) {
  Rows rows = rows_of(kWarehouse);
  rows[1][0] = 'S';
  const Verdict solved = ask(sokoban::engine(), rows, {Question::Aim::kAny, {}, {}, 200'000});
  EXPECT_EQ(solved.status, Status::kSolvable);
  EXPECT_EQ(ask(sokoban::engine(),
                rows_of("####################|S....  #   #       #|#....  # $ #   $   #|#....      #  $ $  #|"
                        "#....  # $   $ # $ #|######## $ ## ##$  #|#  ##### $ #   $   #|#   $ $    $   $ $@#|"
                        "#  #####   #       #|#          #########|####################"))
                .blamed,
            (std::vector<Cell>{{7, 4}, {7, 6}}));
}

}  // namespace levelsmith::testing
