#include "sat/sokoban/shields.h"

#include "levels/snakes.h"
#include "levels/sokoban/rules.h"
#include "tests/helpers/scratch.h"
#include "tests/sat/models.h"

namespace levelsmith::testing {

bool has_a_way_behind_a_goal(const Board& board) {
  for (const Direction way : {kLeft, kRight}) {
    bool is_shielded = false;
    for (const Cell cell : line_of_sight(board, board.find(Piece::kSnake).at(0), way, kFixed)) {
      if (is_shielded && !(board.has_any(cell.step(kUp), kFixed) && board.has_any(cell.step(kDown), kFixed)))
        return true;
      is_shielded = is_shielded || board.has(cell, Piece::kGoal);
    }
  }
  return false;
}

TEST(Shields, LeaveExactlyTheModelsWithAWayBehindAGoal) {
  const auto models = [](bool needs_shield) {
    sat::LayoutFormula formula({Board(rows_of("######|#????#|#? ??#|######"), sokoban::kLegend),
                                {{Piece::kSnake, 1, "snake"}, {Piece::kGoal, 1, "goal"}}});
    if (needs_shield) sokoban::require_a_shield(formula);
    return models_of(formula, sokoban::kLegend);
  };
  BoardSet expected = models(false);
  EXPECT_GT(std::erase_if(expected,
                          [](const std::string& board) {
                            return !has_a_way_behind_a_goal({rows_of(board), sokoban::kLegend});
                          }),
            100U);
  EXPECT_GT(expected.size(), 100U);
  EXPECT_EQ(models(true), expected);
}

}  // namespace levelsmith::testing
