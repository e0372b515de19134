#include "sat/sokoban/architecture.h"

#include "levels/sokoban/rules.h"
#include "sat/room_sampler.h"
#include "tests/helpers/scratch.h"
#include "tests/sat/models.h"

namespace levelsmith::testing {

TEST(Fill, LeavesExactlyTheModelsWithEnoughFloor) {
  const auto models = [](std::optional<int> fill) {
    sat::LayoutFormula formula({Board(5, 5, set_of(Piece::kUndecided)), {}});
    add_room_constraints(formula, {.fill = fill}, {});
    return models_of(formula, sokoban::kLegend);
  };
  BoardSet expected = models(std::nullopt);
  EXPECT_GT(
      std::erase_if(expected, [](const std::string& board) { return std::ranges::count(board, ' ') < 7; }),
      0U);
  EXPECT_FALSE(expected.empty());
  EXPECT_EQ(models(67), expected);
}

// A hall of 17 x 14 with eight goals, and whatever is stamped on it.
bool is_building(const std::vector<std::pair<Cell, std::string>>& stamps) {
  const RoomStyle style{.goals = RoomStyle::Goals::kTogether};
  sat::LayoutFormula formula({Board(19, 16, set_of(Piece::kUndecided)), {{Piece::kGoal, 8, "goal"}}});
  sokoban::add_architecture(formula, style);
  Rows rows(16, "#" + std::string(17, ' ') + "#");
  rows.front() = rows.back() = std::string(19, '#');
  for (auto [cell, stamp] : stamps) {
    for (const std::string& line : rows_of(stamp)) rows[cell.row++].replace(cell.column, line.size(), line);
  }
  Budget budget;
  return sat::RoomSampler(std::move(formula), budget).admits(Board(rows, sokoban::kLegend));
}

TEST(Architecture, NeedsDoorsAPillarAndGoalsThatHaveAnOrder) {
  const std::pair<Cell, std::string> doors{{7, 1}, "### ### ### #####"};
  const std::pair<Cell, std::string> pillar{{3, 8}, "#"};
  const std::pair<Cell, std::string> block{{13, 1}, "....|...."};
  EXPECT_TRUE(is_building({doors, pillar, block}));
  EXPECT_FALSE(is_building({{{7, 1}, "### ### #########"}, pillar, block}));
  EXPECT_FALSE(is_building({doors, block}));
  EXPECT_FALSE(is_building({doors, pillar, {{11, 4}, "........"}}));
}

}  // namespace levelsmith::testing
