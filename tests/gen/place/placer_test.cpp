#include "gen/place/placer.h"

#include <utility>
#include "levels/deeptrip/rules.h"
#include "tests/gen/generating.h"
#include "tests/sat/models.h"

namespace levelsmith::testing {

struct Placed {
  BoardSet boards;
  PlaceResult result;
};

Placed place_on(std::string_view game, const std::string& map, const Counts& counts, bool solvable,
                int count = 100'000) {
  Level level;
  level.rows = rows_of(map);
  PlaceRequest request;
  request.counts = counts;
  request.count = count;
  request.solvable = solvable;
  Budget budget;
  Placed placed;
  placed.result = place(game_named(game), level, request, budget, [&](const Rows& rows, const Verdict&) {
    EXPECT_TRUE(placed.boards.insert(join(rows, "|")).second);
  });
  return placed;
}

TEST(Placer, LearnedDeadlocksLoseNoSolvablePlacement) {
  const std::string room = "######|#   ##|#    #|##   #|######";
  BoardSet expected = arrangements(room, "@$$..");
  std::erase_if(expected, [](const std::string& board) {
    return !brute_force_sokoban(rows_of(board), Counted::kPushes);
  });
  const Placed placed = place_on("sokoban", room, {{"boxes", 2}}, true);
  EXPECT_GT(expected.size(), 100U);
  EXPECT_EQ(placed.boards, expected);
  EXPECT_EQ(placed.result.end, PlaceResult::End::kNoMore);
}

bool obeys_snake_constraints(const std::string& board, char player) {
  const std::size_t width = board.find('|') + 1;
  const std::size_t at = board.find(player);
  std::set<std::size_t> rows{at / width};
  for (std::size_t snake = board.find('S'); snake != std::string::npos; snake = board.find('S', snake + 1)) {
    if (snake % width == at % width || !rows.insert(snake / width).second) return false;
  }
  return true;
}

TEST(Placer, SnakePlacementsAreExactlyThoseThatObeyTheConstraints) {
  const std::vector<std::tuple<std::string, std::string, Counts, std::string>> cases{
      {"maze", "%%%%%|%K  %|% O E|%   %|%%%%%", {{"snakes", 2}, {"keys", 2}}, "ASSK"},
      {"maze", "S  |  E| % ", {{"snakes", 2}, {"rocks", 1}}, "ASO"},
      {"sokoban", "#####|#   #|#   #|#  ##|#####", {{"snakes", 2}}, "@SS$."}};
  for (const auto& [game, map, counts, pieces] : cases) {
    BoardSet expected = arrangements(map, pieces);
    std::erase_if(expected, [player = pieces[0]](const std::string& board) {
      return !obeys_snake_constraints(board, player);
    });
    EXPECT_GT(expected.size(), 10U);
    EXPECT_EQ(place_on(game, map, counts, false).boards, expected) << map;
  }
}

TEST(Placer, SolvableMazesAreExactlyThoseThatBruteForceSolves) {
  const std::string map = "%%%%%%|%K   %|% O  E|%    %|%%%%%%";
  BoardSet expected = place_on("maze", map, {{"snakes", 1}}, false).boards;
  EXPECT_GT(std::erase_if(expected,
                          [](const std::string& board) { return !brute_force_maze(rows_of(board), false); }),
            0U);
  EXPECT_FALSE(expected.empty());
  EXPECT_EQ(place_on("maze", map, {{"snakes", 1}}, true).boards, expected);
}

TEST(Placer, ColouringsAreExactlyThoseWithNoGroupAndNoScarceColour) {
  BoardSet expected;
  for (int choice = 0; choice < 3 * 3 * 3 * 3 * 3 * 3 * 3; ++choice) {
    NumberGrid board(rows_of("1 ? ?|? 2 ?|? ? ?"));
    for (int rest = choice; int& cell : board.cells) {
      if (cell == NumberGrid::kUndecided) cell = 1 + std::exchange(rest, rest / 3) % 3;
    }
    // On a full board, a turn by nothing changes it only if there is a group.
    NumberGrid settled = board;
    deeptrip::play(settled, 0, 0);
    const bool even = std::ranges::count(board.cells, 1) == 3 && std::ranges::count(board.cells, 2) == 3;
    if (even && settled.cells == board.cells) expected.insert(join(board.rows(), "|"));
  }
  EXPECT_GT(expected.size(), 20U);
  EXPECT_EQ(place_on("deeptrip", "1 ? ?|? 2 ?|? ? ?", {{"colors", 3}}, false).boards, expected);
  EXPECT_CONTAINS(place_on("deeptrip", "1 ? ?|? 2 ?|? ? ?", {{"colors", 4}}, false).result.reason,
                  "at least three tiles");
}

TEST(Placer, ProvesThatNoPlacementIsSolvable) {
  const std::string room = "####|#  #|#  #|####";
  EXPECT_EQ(place_on("sokoban", room, {{"boxes", 1}}, false).result.found, 24);
  const PlaceResult result = place_on("sokoban", room, {{"boxes", 1}}, true).result;
  EXPECT_EQ(result.found, 0);
  EXPECT_CONTAINS(result.reason, "no placement is solvable");
}

TEST(Placer, PlacesNothingOutsideTheOutline) {
  EXPECT_EQ(place_on("sokoban", "  ####|###  #|#   ##|#####", {}, false).result.found, 5 * 4 * 3);
  EXPECT_CONTAINS(refusal([] { place_on("sokoban", "#####|#   #|## ##", {}, false); }), "outline is open");
}

}  // namespace levelsmith::testing
