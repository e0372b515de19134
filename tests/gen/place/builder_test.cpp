#include "gen/place/builder.h"

#include "gen/place/placer.h"
#include "levels/maze/rules.h"
#include "tests/gen/generating.h"

namespace levelsmith::testing {

struct Placements {
  std::set<Rows> boards;
  PlaceResult result;
};

Placements placements_on(std::string_view game, const Rows& rows, const PlaceRequest& request) {
  Level map;
  map.rows = rows;
  Budget budget;
  Placements placed;
  placed.result =
      place(game_named(game), map, request, budget, [&](const Rows& board, const Verdict& verdict) {
        EXPECT_TRUE(placed.boards.insert(board).second);
        EXPECT_TRUE(
            !request.solvable ||
            game_named(game).rules().replay(board, verdict.solution->moves_played, request.variant).wins());
      });
  return placed;
}

// Returns how many placements brute force solves.
std::size_t expect_no_placement_lost(std::string_view game, const Rows& map, PlaceRequest request) {
  SCOPED_TRACE(join(map, "|"));
  request.count = 100'000;
  std::set<Rows> expected = placements_on(game, map, request).boards;
  std::erase_if(expected, [&](const Rows& rows) {
    return !(game == "maze" ? brute_force_maze(rows, request.variant.diagonal)
                            : brute_force_sokoban(rows, Counted::kPushes));
  });
  request.solvable = true;
  const Placements placed = placements_on(game, map, request);
  EXPECT_EQ(placed.boards, expected);
  EXPECT_EQ(placed.result.end, PlaceResult::End::kNoMore);
  return expected.size();
}

TEST(Builder, ClausesAgainstSnakesLoseNoSolvableMaze) {
  Random random(4);
  int with_none = 0;
  int with_some = 0;
  for (int i = 0; i < 24; ++i) {
    Rows map = random_maze(random, 4, 4);
    for (std::string& row : map)
      std::ranges::replace_if(
          row, [](char c) { return is_one_of(c, "AS"); }, ' ');
    PlaceRequest request;
    request.counts = {{"snakes", 2 + i % 2}};
    request.variant.diagonal = i % 3 == 0;
    request.seed = i;
    ++(expect_no_placement_lost("maze", map, request) > 0 ? with_some : with_none);
  }
  EXPECT_GT(with_none, 2);
  EXPECT_GT(with_some, 2);
}

TEST(Builder, ClausesAgainstSnakesLoseNothingWhereOtherPiecesArePlacedToo) {
  PlaceRequest request;
  request.counts = {{"snakes", 1}, {"rocks", 1}};
  EXPECT_GT(expect_no_placement_lost("maze", rows_of("   %|   K|%  E"), request), 10U);
  request.counts = {{"snakes", 2}};
  EXPECT_GT(expect_no_placement_lost("sokoban", rows_of("######|#    #|#    #|#  . #|######"), request), 10U);
}

TEST(Builder, PlacesMoreSnakesThanChanceWould) {
  // A snake does no harm only in the niche at the end of its row.
  Rows map{"%%%%%E%%%%%%%%"};
  map.insert(map.end(), 11, "%          % %");
  map.insert(map.end(), {"%K           %", "%%%%%%%%%%%%%%"});
  PlaceRequest request;
  request.counts = {{"snakes", 10}};
  request.solvable = true;
  const Placements placed = placements_on("maze", map, request);
  ASSERT_EQ(placed.boards.size(), 1U);
  EXPECT_EQ(count_of("S", *placed.boards.begin()), 10);
}

}  // namespace levelsmith::testing
