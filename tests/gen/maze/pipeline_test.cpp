#include <algorithm>

#include "gen/maze/route.h"
#include "levels/maze/rules.h"
#include "tests/gen/generating.h"

namespace levelsmith::testing {

Request small_mazes(int count, std::vector<Grade> grades) {
  Request request = small_request(count, std::move(grades));
  request.size = {8, 8};
  request.pieces = {{"snakes", {1, 2}}, {"rocks", {2, 2}}, {"keys", {1, 2}}};
  return request;
}

// Of the cells with `symbol`, those at which a wall leaves the optimum as it is.
int count_idle_in_maze(const GradedLevel& level, char symbol, bool diagonal) {
  int idle = 0;
  Rows rows = level.rows;
  for (std::string& row : rows) {
    for (char& cell : row) {
      if (cell != symbol) continue;
      cell = '%';
      idle += brute_force_maze(rows, diagonal) == level.verdict.solution->cost;
      cell = symbol;
    }
  }
  return idle;
}

TEST(MazePipeline, EveryPieceMattersAndLittleFloorIsIdle) {
  for (const bool diagonal : {false, true}) {
    Request request = small_mazes(3, {Grade::kEasy});
    request.variant.diagonal = diagonal;
    for (const GradedLevel& level : generate("maze", request)) {
      SCOPED_TRACE(join(level.rows, "|"));
      EXPECT_EQ(brute_force_maze(level.rows, diagonal), level.verdict.solution->cost);
      EXPECT_EQ(count_idle_in_maze(level, 'S', diagonal), 0);
      EXPECT_EQ(count_idle_in_maze(level, 'O', diagonal), 0);
      EXPECT_LE(count_idle_in_maze(level, ' ', diagonal) * 100, count_of(" AKO", level.rows) * 8);
    }
  }
}

TEST(MazePipeline, IdleFloorCanBeAllowed) {
  Request request = small_mazes(4, {Grade::kBeginner});
  request.allows_idle_floor = true;
  int idle = 0;
  for (const GradedLevel& level : generate("maze", request)) idle += count_idle_in_maze(level, ' ', false);
  EXPECT_GT(idle, 8);
}

TEST(MazePipeline, ThreadsChangeNoMaze) {
  const Request request = small_mazes(4, {Grade::kBeginner, Grade::kEasy});
  EXPECT_EQ(boards_of(generate("maze", request, 1)), boards_of(generate("maze", request, 3)));
}

TEST(MazePipeline, KeepsToAStyleAndToCountsOfNothing) {
  Request request = small_mazes(2, {Grade::kBeginner});
  request.style.symmetry = RoomStyle::Symmetry::kMirror;
  request.pieces["rocks"] = {0, 0};
  for (const GradedLevel& level : generate("maze", request)) {
    EXPECT_EQ(count_of("O", level.rows), 0);
    for (std::string row : level.rows) {
      for (std::size_t i = 0; i < row.size(); ++i)
        EXPECT_TRUE(row[i] != '%' || is_one_of(row[row.size() - 1 - i], "%E")) << row;
    }
  }
}

TEST(MazeRoute, TellsWhatASolutionUses) {
  const Board board(rows_of("%%%%%%%|%A   O%|% O   %|%S  K E|%%%%%%%"), maze::kLegend);
  const maze::Route route(board, "rDrrdrr");
  EXPECT_EQ(route.idea, "NK");
  EXPECT_EQ(route.unmoved_rocks, (std::vector<Cell>{{1, 5}}));
  EXPECT_TRUE(route.unshielded_snakes.empty());
  EXPECT_EQ(route.spare_floor, 4);
}

}  // namespace levelsmith::testing
