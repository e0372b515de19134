#include "tests/verify/sokoban/exact_pushes.h"
#include "tests/verify/sokoban/running.h"
#include "verify/sokoban/detours/detour_bound.h"
#include "verify/sokoban/team/line_up.h"

namespace levelsmith::testing {

TEST(SokobanDetours, NeverExceedTheOptimumAndOftenReachIt) {
  Random random(22);
  int raised = 0;
  int solved = 0;
  for (int i = 0; i < 400; ++i) {
    const Rows rows = with_farthest_start(random_sokoban(random, 6, 4, random.between(2, 4)));
    SCOPED_TRACE(join(rows, "|"));
    const sokoban::Room room(rows);
    Budget budget;
    const search::Cost matching =
        sokoban::MatchingBound(room, sokoban::PlayMode::kForward, budget).set(room.boxes, room.player);
    const int optimum = brute_force_sokoban(rows, Counted::kPushes).value();
    for (const sokoban::Recruit& bounder : sokoban::bounders_for(room, Metric::kPushes)) {
      const Attempt attempt({bounder}, kAmpleEffort);
      ASSERT_FALSE(attempt.is_refuted);
      ASSERT_LE(attempt.lower_bound, optimum);
      raised += attempt.lower_bound > matching;
      if (!attempt.solution) continue;
      ASSERT_TRUE(replay_of(rows, room, *attempt.solution).wins());
      ASSERT_EQ(std::ssize(*attempt.solution), optimum);
      ++solved;
    }
  }
  EXPECT_GT(raised, 50);
  EXPECT_GT(solved, 100);
}

// The goals of so small a room seldom need a detour, so the backward bound is asked about every position that
// pushes lead to. Only the pushes from inside a random zone may count.
TEST(SokobanDetours, BackwardsNeverExceedThoseOfARealWayThere) {
  Random random(25);
  int raised = 0;
  for (int i = 0; i < 60; ++i) {
    const Rows rows = with_farthest_start(random_sokoban(random, 6, 5, 3));
    SCOPED_TRACE(join(rows, "|"));
    const sokoban::Room room(rows);
    const sokoban::BitRoom<SmallBits> bits(room);
    Budget budget;
    search::Effort effort;
    const sokoban::Potential potential(room, budget);
    SmallBits outside = bits.none();
    (bits.floor() - bits.goals).for_each([&](Square square) {
      if (random.chance(i % 2 * 0.15)) outside.add(square);
    });
    sokoban::DetourBound<SmallBits> bound({bits, sokoban::PlayMode::kBackward}, potential,
                                          outside | bits.start, outside, budget, effort);

    sokoban::PositionSet<SmallBits> positions(budget);
    positions.clear(1);
    positions.insert(bits.start, room.player, [&] { return bits.region(bits.start, room.player); });
    std::vector<search::Cost> detours{0};
    for (search::NodeId node = 0; node < std::min(positions.size(), 400U); ++node) {
      const SmallBits boxes = positions.boxes(node);
      const Square player = positions.region(node).first();
      raised += bound.weigh(boxes, player, 0, player, 1000) > 0;
      ASSERT_LE(bound.weigh(boxes, player, detours[node], player, 1000).value_or(0), detours[node]);
      bits.for_each_push(boxes, positions.region(node), bits.live,
                         [&](Square from, Square to, const SmallBits& after) {
                           const search::Cost detour = potential.detour(from, room.plan.direction(from, to));
                           if (detour == sokoban::kFar) return;
                           positions.insert(after, from, [&] {
                             detours.push_back(detours[node] + (outside.has(from) ? 0 : detour));
                             return bits.region(after, from);
                           });
                         });
    }
  }
  EXPECT_GT(raised, 300);
}

}  // namespace levelsmith::testing
