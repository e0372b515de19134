#include <fmt/format.h>

#include <cmath>

#include "levels/maze/rules.h"
#include "levels/snakes.h"
#include "tests/verify/asking.h"
#include "verify/maze/choices.h"
#include "verify/maze/engine.h"
#include "verify/maze/quick_search.h"
#include "verify/maze/simulated_player.h"

namespace levelsmith::testing {

// With more snakes and rocks than random_maze(), so that shields have to be passed on.
Rows maze_of_snakes(Random& random) {
  const int width = random.between(4, 5);
  Rows rows(random.between(3, 4), std::string(width, ' '));
  const auto put = [&](char piece, int count) {
    while (count > 0) {
      char& cell = rows[random.below(rows.size())][random.below(width)];
      if (cell != ' ') continue;
      cell = piece;
      --count;
    }
  };
  for (std::string& row : rows) {
    if (random.chance(0.45)) row[random.chance(0.5) ? 0 : random.below(width)] = 'S';
  }
  put('A', 1);
  put('E', 1);
  put('O', random.between(2, 4));
  put('K', random.between(0, 2));
  return rows;
}

TEST(MazeShields, TheRelaxedPlayAndTheQuickSearchAgreeWithBruteForce) {
  Random random(2);
  int solvable = 0;
  int refuted_at_once = 0;
  for (int i = 0; i < 4000; ++i) {
    const Rows rows = i % 3 == 0 ? random_maze(random, 5, 4) : maze_of_snakes(random);
    SCOPED_TRACE(join(rows, "|"));
    const Variant variant{i % 2 == 0};
    const Board board(rows, maze::kLegend);
    if (watcher(board, board.find(Piece::kPlayer)[0])) continue;
    const std::optional<int> cost = brute_force_maze(rows, variant.diagonal);
    const maze::Labyrinth labyrinth(rows, variant);
    const bool is_hopeful = maze::RelaxedPlay(labyrinth).is_hopeful(labyrinth.start());
    ASSERT_TRUE(is_hopeful || !cost);
    Budget budget;
    Finding finding;
    maze::search_any(labyrinth, 1'000'000, budget, finding);
    ASSERT_EQ(finding.status, cost ? Status::kSolvable : Status::kUnsolvable);
    ASSERT_TRUE(!cost || maze::rules().replay(rows, finding.solution, variant).wins());
    ASSERT_EQ(optimum_in(ask(maze::engine(), rows, optimum_of(Metric::kCost, variant))), cost);
    // Brute force knows only real shields, so without them the two searches check each other.
    const Variant bare{.diagonal = variant.diagonal, .shields = false};
    ASSERT_EQ(ask(maze::engine(), rows, {Question::Aim::kAny, {}, bare}).status,
              ask(maze::engine(), rows, optimum_of(Metric::kCost, bare)).status);
    solvable += cost.has_value();
    refuted_at_once += !is_hopeful;
  }
  EXPECT_GT(solvable, 500);
  EXPECT_GT(refuted_at_once, 500);
}

TEST(MazeShields, ARockCannotShieldItsOwnWayOutOfARow) {
  const std::string two_rows = "%A    %|%  O{} %|%S    %|%S    %|%%%%%E%";
  const Verdict one = ask(maze::engine(), rows_of(fmt::format(fmt::runtime(two_rows), " ")));
  EXPECT_EQ(one.status, Status::kUnsolvable);
  EXPECT_EQ(one.effort.expanded, 0);
  EXPECT_CONTAINS(one.reason, "no rock can shield in time");
  EXPECT_EQ(ask(maze::engine(), rows_of(fmt::format(fmt::runtime(two_rows), "O"))).status, Status::kSolvable);
}

TEST(MazeShields, IdleRocksDoNotSlowTheSearchForAnySolution) {
  Rows rows{"%A" + std::string(21, ' ') + "%"};
  for (int i = 0; i < 8; ++i) {
    rows.emplace_back(i % 2 == 0 ? "%    O    O      O     %" : "%     O     O    O     %");
    rows.emplace_back(i % 2 == 0 ? "%S                    K%" : "%K                    S%");
  }
  rows.emplace_back("%%%%%%%%%%%E%%%%%%%%%%%%");
  EXPECT_EQ(ask(maze::engine(), rows, {Question::Aim::kAny, {}, {}, 2000}).status, Status::kSolvable);
}

double surprise_in(const Rows& rows, const std::string& solution, std::size_t most_listed) {
  Budget budget;
  const maze::Labyrinth labyrinth(rows, {});
  return maze::simulate_player(labyrinth, maze::TourBound(labyrinth, budget), solution, budget, most_listed)
      .value;
}

TEST(MazePlayer, HasTheChanceThatFollowsFromItsChoices) {
  EXPECT_EQ(surprise_in(rows_of("A K E"), "rrrr", 100), 0);
  // The only push wins, if the player does not give up.
  EXPECT_NEAR(surprise_in(rows_of("AO |%E%"), "Rd", 100), -std::log(0.97), 1e-6);
  // One push wins, and is liked three times as much as the other, which leaves the rock before the exit.
  EXPECT_NEAR(surprise_in(rows_of("A %%| O E|% %%"), "rDrr", 100), -std::log(0.97 * 3 / 4), 1e-6);
}

TEST(MazePlayer, ItsSampleAgreesWithItsExactChance) {
  Random random(3);
  int compared = 0;
  double error = 0;
  while (compared < 100) {
    const Rows rows = maze_of_snakes(random);
    const Verdict verdict = ask(maze::engine(), rows);
    if (!verdict.solution || verdict.solution->pushes < 3) continue;
    const std::string& moves = verdict.solution->moves_played;
    error += std::abs(surprise_in(rows, moves, 0) - surprise_in(rows, moves, 100'000));
    ++compared;
  }
  EXPECT_LT(error / compared, 0.2);
}

}  // namespace levelsmith::testing
