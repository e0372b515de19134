#include <map>

#include "search/astar.h"
#include "tests/verify/sokoban/exact_pushes.h"
#include "tests/verify/sokoban/running.h"
#include "verify/sokoban/fess/feature_search.h"
#include "verify/sokoban/fess/group_deadlocks.h"
#include "verify/sokoban/moves/macro_moves.h"
#include "verify/sokoban/optimal/frozen_walls.h"
#include "verify/sokoban/optimal/push_problem.h"

namespace levelsmith::testing {

TEST(SokobanPruning, NoDeadlockTestRejectsAWinnablePositionAndCorralsKeepTheOptimum) {
  Random random(7);
  std::map<std::string, int> fired;
  for (int i = 0; i < 400; ++i) {
    const Rows rows = random_sokoban(random, 6, 5, random.between(3, 5), i % 4 == 0);
    SCOPED_TRACE(join(rows, "|"));
    const sokoban::Room room(rows);
    const sokoban::BitRoom<SmallBits> bit_room(room);
    if (!bit_room.is_safe(bit_room.start, room.player)) continue;
    const ExactPushes exact(bit_room);
    Budget budget;
    sokoban::GroupDeadlocks<SmallBits> groups(bit_room, budget);
    for_each_position(bit_room, [&](const SmallBits& boxes, Square player, Square moved) {
      const std::optional<int> pushes = exact.from(boxes, player);
      const auto expect_lost_if = [&](const char* test, bool fires) {
        if (!fires) return;
        ++fired[test];
        EXPECT_FALSE(pushes) << test;
      };
      expect_lost_if("freeze", bit_room.freezes(boxes, moved));
      const SmallBits frozen = bit_room.freeze.frozen(boxes);
      if ((frozen - bit_room.goals).any()) return;
      expect_lost_if("frozen walls", frozen.any() && sokoban::frozen_boxes_cut_off(
                                                         bit_room, boxes, bit_room.goals, frozen, player));

      const SmallBits region = bit_room.region(boxes, player);
      expect_lost_if("group", groups.is_lost(boxes, region, moved));
      const SmallBits targets = sokoban::PiCorrals<SmallBits>(bit_room).targets(boxes, region);
      if (pushes.value_or(0) == 0 || targets == bit_room.live) return;
      ++fired["corral"];
      bool keeps_optimum = false;
      bit_room.for_each_push(boxes, region, targets, [&](Square from, Square, const SmallBits& after) {
        keeps_optimum = keeps_optimum || exact.from(after, from) == *pushes - 1;
      });
      EXPECT_TRUE(keeps_optimum);
    });
  }
  for (const char* test : {"freeze", "frozen walls", "group", "corral"}) EXPECT_GT(fired[test], 500) << test;
}

// In the product the forward search finishes so small a level before the backward one has begun.
TEST(SokobanPruning, TheBackwardSearchAloneAgreesWithBruteForce) {
  Random random(10);
  int solvable = 0;
  for (int i = 0; i < 2000; ++i) {
    const Rows rows = random_sokoban(random, 5, 4, random.between(1, 4), i % 3 == 0);
    const sokoban::Room room(rows);
    const sokoban::BitRoom<SmallBits> bit_room(room);
    const bool counts_moves = i % 2 == 0;
    const std::optional<int> optimum =
        brute_force_sokoban(rows, counts_moves ? Counted::kMoves : Counted::kPushes);
    Budget budget;
    search::Effort effort;
    sokoban::PushProblem<SmallBits, sokoban::PlayMode::kBackward> problem(
        bit_room, counts_moves ? Metric::kMoves : Metric::kPushes, budget);
    search::AStar astar(problem, budget, effort);
    ASSERT_EQ(astar.run() == search::Outcome::kFound ? std::optional(astar.lower_bound()) : std::nullopt,
              optimum)
        << join(rows, "|");
    solvable += optimum.has_value();
  }
  EXPECT_GT(solvable, 600);
}

TEST(FeatureSearch, AMacroMoveKnowsThePositionThatItMakes) {
  Random random(8);
  Budget budget;
  int macros = 0;
  for (int i = 0; i < 300; ++i) {
    const sokoban::Room room(random_sokoban(random, 7, 6, 4));
    sokoban::MacroMoveFinder finder(room, budget);
    sokoban::MacroMoveFinder fresh(room, budget);
    finder.set(room.boxes, room.player);
    for (const Square box : room.boxes) {
      for (const sokoban::MacroMoveFinder::Arrival& arrival :
           finder.arrivals(box, i % 2 == 0 ? sokoban::PlayMode::kForward : sokoban::PlayMode::kBackward)) {
        std::vector<Square> boxes = room.boxes;
        std::ranges::replace(boxes, box, arrival.square);
        fresh.set(boxes, arrival.player);
        ASSERT_EQ(arrival.regions, fresh.regions());
        ASSERT_EQ(arrival.reach, fresh.reach());
        ++macros;
      }
    }
  }
  EXPECT_GT(macros, 2000);
}

TEST(FeatureSearch, AloneItSolvesWhatBruteForceSolvesAndNothingElse) {
  Random random(9);
  int solved = 0;
  for (int i = 0; i < 1000; ++i) {
    const Rows rows = random_sokoban(random, 5, 4, random.between(1, 4));
    const sokoban::Room room(rows);
    Budget budget;
    search::Effort effort;
    const auto searcher = sokoban::make_feature_searcher(room, budget, effort);
    searcher->run(1'000'000);
    const auto pushes = searcher->solution();
    ASSERT_EQ(pushes.has_value(), brute_force_sokoban(rows, Counted::kPushes).has_value()) << join(rows, "|");
    if (!pushes) continue;
    ASSERT_TRUE(replay_of(rows, room, *pushes).wins()) << join(rows, "|");
    ++solved;
  }
  EXPECT_GT(solved, 400);
}

TEST(FeatureSearch, FillsAGoalRoomOfSixteen) {
  const sokoban::Room room(rows_of(kWarehouse));
  Budget budget;
  search::Effort effort;
  EXPECT_EQ(sokoban::make_feature_searcher(room, budget, effort)->run(20'000), search::Outcome::kFound);
}

}  // namespace levelsmith::testing
