#include <map>

#include "search/astar.h"
#include "tests/verify/asking.h"
#include "verify/grid/walker.h"
#include "verify/sokoban/fess/group_deadlocks.h"
#include "verify/sokoban/fess/macro_moves.h"
#include "verify/sokoban/optimal/frozen_walls.h"
#include "verify/sokoban/optimal/push_problem.h"
#include "verify/sokoban/room/position_graph.h"
#include "verify/sokoban/searcher.h"

namespace levelsmith::testing {

using SmallBits = Bitboard<1>;

// The exact pushes from every winnable position of a room, by pulls with no pruning at all.
struct ExactPushes {
  explicit ExactPushes(const sokoban::BitRoom<SmallBits>& bit_room) {
    graph.clear(1);
    bit_room.for_each_region(bit_room.goals,
                             [&](const SmallBits& region) { graph.add_source(bit_room.goals, region); });
    graph.explore(bit_room, 1'000'000, budget,
                  [&](const SmallBits& boxes, const SmallBits& region, const auto& follow) {
                    bit_room.for_each_pull(boxes, region, bit_room.floor(),
                                           [&](Square from, Square to, const SmallBits& after) {
                                             follow(from, to, after, 2 * to - from);
                                           });
                  });
  }
  std::optional<int> from(const SmallBits& boxes, Square player) const {
    const search::NodeId node = graph.positions().find(boxes, player);
    return node == search::kNoNode ? std::nullopt : std::optional(graph.pushes(node));
  }

  Budget budget;
  sokoban::PositionGraph<SmallBits> graph{budget};
};

// Visits every push that can ever be made in a room, lost positions included.
template <class Visit>
void for_each_position(const sokoban::BitRoom<SmallBits>& bit_room, Visit visit) {
  Budget budget;
  sokoban::PositionGraph<SmallBits> graph(budget);
  graph.clear(1);
  graph.add_source(bit_room.start, bit_room.region(bit_room.start, bit_room.room.player));
  graph.explore(bit_room, 3000, budget,
                [&](const SmallBits& boxes, const SmallBits& region, const auto& follow) {
                  bit_room.for_each_push(boxes, region, bit_room.live,
                                         [&](Square from, Square to, const SmallBits& after) {
                                           visit(after, from, to);
                                           follow(from, to, after, from);
                                         });
                });
}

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
      if (bit_room.has_snakes()) return;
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
    sokoban::PushProblem<SmallBits, sokoban::Flow::kBackward> problem(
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
           finder.arrivals(box, i % 2 == 0 ? sokoban::Flow::kForward : sokoban::Flow::kBackward)) {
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
    Walker walker(room.board, {}, budget);
    for (const sokoban::Push push : *pushes) walker.push(room.plan.cell(push.from), push.direction);
    ASSERT_TRUE(sokoban::engine().rules().replay(rows, walker.moves(), {}).wins()) << join(rows, "|");
    ++solved;
  }
  EXPECT_GT(solved, 400);
}

TEST(FeatureSearch, FillsAGoalRoomOfSixteen) {
  const Rows rows = rows_of(
      "####################|#....  #   #       #|#....  # $ #   $   #|#....      #  $ $  #|"
      "#....  # $   $ # $ #|######## $ ## ##$  #|#     $  $ #   $   #|#  $       $   $ $@#|"
      "#      #   #       #|####################");
  const Verdict verdict = ask(sokoban::engine(), rows, {Question::Aim::kAny, {}, {}, 20'000});
  EXPECT_EQ(verdict.status, Status::kSolvable) << verdict.reason;
}

}  // namespace levelsmith::testing
