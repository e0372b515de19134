#include "gen/sokoban/large/group_search.h"
#include "gen/sokoban/large/wings.h"
#include "levels/sokoban/rules.h"
#include "tests/gen/generating.h"
#include "verify/grid/walker.h"

namespace levelsmith::testing {

using Bits = Bitboard<4>;

// Visits the level of each position in which a group of two stands in a random zone of a random room, with
// the pushes that are said to win it and the box changes that its knot is said to take.
void for_each_knot(const std::function<void(const Rows&, const std::string&, int)>& visit) {
  Random random(15);
  Budget budget;
  for (int i = 0; i < 150; ++i) {
    const sokoban::Room room(random_sokoban(random, 6, 5, 2));
    const sokoban::BitPlan<Bits> bits(room.plan);
    const Bits goals = bits.set_of(room.goals);
    const Bits zone = sokoban::surroundings(bits, bits.only(random.pick(room.plan.floor())), 3) - goals;
    const Bits region = sokoban::largest_region(bits, goals);
    sokoban::MacroPulls<Bits> pulls(bits, budget);
    sokoban::GroupSearch<Bits> search(budget);
    if (!search.pick_group(pulls, goals, region, goals, zone, 2).any()) continue;
    search.explore(pulls, goals, region, 10'000);
    sokoban::Knots<Bits> knots(budget);
    knots.explore(bits, bits.none(), zone, sokoban::live_squares(bits, goals), 2, 10'000);
    for (search::NodeId node = 0; node < search.positions().size(); ++node) {
      const Bits boxes = search.positions().boxes(node);
      const Square player = search.positions().region(node).first();
      if ((boxes & zone).count() < 2) continue;
      Board board = room.board;
      for (const Square square : room.plan.floor()) {
        board.set(room.plan.cell(square), (goals.has(square) ? set_of(Piece::kGoal) : 0) |
                                              (boxes.has(square) ? set_of(Piece::kBox) : 0));
      }
      board.add(room.plan.cell(player), Piece::kPlayer);
      Walker walker(board, {}, budget);
      const std::vector<sokoban::Push> pushes = search.pushes_from(pulls, node).value();
      for (const sokoban::Push push : pushes) walker.push(room.plan.cell(push.from), push.direction);
      const search::NodeId knot = knots.graph().positions().find(boxes, player);
      ASSERT_NE(knot, search::kNoNode);
      visit(board.rows(sokoban::kLegend), walker.moves(), knots.graph().box_changes(knot));
    }
  }
}

TEST(Knots, AreSolvedAsSaidAndTakeNoFewerChangesThanBruteForceFinds) {
  int seen = 0;
  int tight = 0;
  for_each_knot([&](const Rows& level, const std::string& solution, int changes) {
    ASSERT_TRUE(sokoban::rules().replay(level, solution, {}).wins()) << join(level, "|");
    if (++seen % 8 != 0 && changes <= 2) return;
    const std::optional<int> fewest = brute_force_sokoban(level, Counted::kBoxChanges);
    ASSERT_LE(changes, fewest) << join(level, "|");
    tight += changes > 2 && changes == fewest;
  });
  EXPECT_GT(seen, 500);
  EXPECT_GT(tight, 5);
}

TEST(Wings, AreWalledUpUnlessTheFloorIsNeeded) {
  const Rows level = rows_of("###########|#    ##   #|#@$.      #|#    ##   #|###########");
  const sat::Placement placement{Board(11, 5, set_of(Piece::kUndecided)), {}};
  const RoomStyle style;
  Random random(1);
  Budget budget;
  const auto with_least_floor = [&](int floor) {
    return sokoban::without_idle_wings(
        {level, "R"}, {placement, style, [](const Board&) { return true; }, 0, floor, 0, random, budget});
  };
  EXPECT_EQ(join(with_least_floor(12), "|"), "###########|#    ######|#@$. ######|#    ######|###########");
  EXPECT_EQ(with_least_floor(13), level);
}

}  // namespace levelsmith::testing
