#include "verify/sokoban/optimal/fewest_moves.h"

#include "tests/verify/asking.h"
#include "verify/sokoban/room/bit_room.h"
#include "verify/sokoban/room/move_search.h"
#include "verify/sokoban/room/pull_search.h"

namespace levelsmith::testing {

// One in four has a snake.
Rows random_small_room(Random& random) {
  return random_sokoban(random, random.between(4, 6), 4, random.between(1, 4), random.chance(0.25));
}

TEST(FewestMoves, AgreeWithBruteForceAmongThePushOptimalSolutions) {
  Random random(21);
  Budget budget;
  int shortened = 0;
  for (int i = 0; i < 2500; ++i) {
    const Rows rows = random_small_room(random);
    Verdict verdict = ask(sokoban::engine(), rows, optimum_of(Metric::kPushes));
    if (!verdict.solution) continue;
    const std::int64_t before = verdict.solution->moves;
    shorten_solution(sokoban::engine(), rows, {}, budget, verdict);
    ASSERT_EQ(verdict.solution->pushes * kMovesPerPush + verdict.solution->moves,
              brute_force_sokoban(rows, Counted::kPushesThenMoves))
        << join(rows, "|");
    shortened += verdict.solution->moves < before;
  }
  EXPECT_GT(shortened, 30);
}

TEST(FewestMoves, AreNoMoreThanBeforeInALevelTooLargeToProve) {
  Rows rows(20, "#" + std::string(18, ' ') + "#");
  rows.front() = rows.back() = std::string(20, '#');
  rows[1][1] = '@';
  for (int row = 3; row < 17; row += 2) rows[row].replace(3, 9, "$       .");
  Verdict verdict = ask(sokoban::engine(), rows, optimum_of(Metric::kPushes));
  const Replay before = verdict.solution.value();
  Budget budget;
  Finding finding;
  sokoban::engine().shorten(rows, before, budget, finding);
  EXPECT_FALSE(finding.optimal);
  const Replay after = sokoban::engine().rules().replay(rows, finding.solution, {});
  EXPECT_TRUE(after.wins());
  EXPECT_EQ(after.pushes, 56);
  EXPECT_LE(after.moves, before.moves);
}

TEST(Pulling, CountsPushesAndMovesAsBruteForceDoes) {
  Random random(22);
  Budget budget;
  int solvable = 0;
  for (int i = 0; i < 2000; ++i) {
    const Rows rows = random_small_room(random);
    SCOPED_TRACE(join(rows, "|"));
    if (sokoban::engine().rules().defect_of(level_of(rows))) continue;
    const sokoban::Room room(rows);
    const sokoban::BitRoom<Bitboard<1>> bits(room);
    const std::optional<int> pushes = brute_force_sokoban(rows, Counted::kPushes);
    sokoban::PullSearch<Bitboard<1>> search(budget);
    ASSERT_EQ(search.run_to(bits, bits.goals, bits.start, room.player, 1'000'000), pushes);
    if (const auto pulled = sokoban::solve_by_pulling(room, 1'000'000, budget)) {
      ASSERT_EQ(std::ssize(pulled->pushes), pushes);
    }

    sokoban::PositionGraph<Bitboard<1>> graph(budget);
    graph.pull_from(bits, bits.goals, 1'000'000, budget);
    std::optional<int> moves;
    sokoban::for_each_by_moves(graph, bits, 1000, budget,
                               [&](search::NodeId node, const Bitboard<1>& squares, int found) {
                                 if (graph.positions().boxes(node) == bits.start && squares.has(room.player))
                                   moves = found;
                               });
    ASSERT_EQ(moves, brute_force_sokoban(rows, Counted::kMoves));
    solvable += pushes.has_value();
  }
  EXPECT_GT(solvable, 300);
}

}  // namespace levelsmith::testing
