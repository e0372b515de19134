#include "levels/sokoban/rules.h"
#include "tests/gen/generating.h"

namespace levelsmith::testing {

std::vector<Board> boards_in(RoomStyle style) {
  Request request = small_request(12);
  request.style = style;
  request.pieces["boxes"] = {4, 4};
  std::vector<Board> boards;
  for (const GradedLevel& level : generate("sokoban", request))
    boards.emplace_back(level.rows, sokoban::kLegend);
  return boards;
}

bool is_open(const Board& board, Cell corner, int side) {
  for (int i = 0; i < side * side; ++i) {
    if (board.has_any({corner.row + i / side, corner.column + i % side}, kFixed)) return false;
  }
  return true;
}

TEST(Style, MirroredAndTightWithGoalsTogether) {
  for (const Board& board :
       boards_in({RoomStyle::Symmetry::kMirror, RoomStyle::Openness::kTight, RoomStyle::Goals::kTogether})) {
    for (const Cell cell : board.cells()) {
      EXPECT_EQ(board.has(cell, Piece::kWall), board.has({cell.row, 9 - cell.column}, Piece::kWall));
      EXPECT_FALSE(is_open(board, cell, 3));
    }
    EXPECT_EQ(
        board.flood(board.find(Piece::kGoal)[0], [&](Cell cell) { return board.has(cell, Piece::kGoal); })
            .size(),
        4U);
  }
}

TEST(Style, TurnedAndOpenWithGoalsScattered) {
  for (const Board& board :
       boards_in({RoomStyle::Symmetry::kRotate, RoomStyle::Openness::kOpen, RoomStyle::Goals::kScattered})) {
    for (const Cell cell : board.cells()) {
      EXPECT_EQ(board.has(cell, Piece::kWall), board.has({9 - cell.row, 9 - cell.column}, Piece::kWall));
      const std::array corners{cell, cell.step(kLeft), cell.step(kUp), cell.step(kLeft).step(kUp)};
      EXPECT_NE(board.has(cell, Piece::kWall),
                std::ranges::any_of(corners, [&](Cell corner) { return is_open(board, corner, 2); }));
    }
    for (const Cell one : board.find(Piece::kGoal)) {
      for (const Cell other : board.find(Piece::kGoal)) {
        EXPECT_TRUE(one == other || std::abs(one.row - other.row) + std::abs(one.column - other.column) > 2);
      }
    }
  }
}

TEST(Variety, TurnsAwayNearTwinsInAnyOrientation) {
  Variety variety;
  const auto admit = [&](const std::string& board) {
    const Fingerprints prints = game_named("sokoban").fingerprints(rows_of(board), {});
    const std::optional<std::string_view> repetition = variety.find_repetition(prints);
    if (!repetition) variety.add(prints);
    return repetition.value_or("new");
  };
  EXPECT_EQ(admit("########|#@$ .  #|# $ .# #|#  $  .#|########"), "new");
  EXPECT_EQ(admit("########|#  $  .#|#@$ .# #|# $ .  #|########"), "duplicate");
  EXPECT_EQ(admit("########|#  . $@#|# #.$  #|#.  $  #|########"), "near-twin");
  EXPECT_EQ(admit("########|#@$  . #|# $ .# #|#  $  .#|########"), "near-twin");
  EXPECT_EQ(admit("#########|#@$ .   #|# $ .   #|#  $  . #|#########"), "near-twin");
  EXPECT_EQ(admit("########|#@$  . #|#  $.# #|# $   .#|########"), "new");
}

}  // namespace levelsmith::testing
