#include "sat/snake_constraints.h"

#include <fmt/format.h>

#include <algorithm>

#include "sat/cardinality.h"
#include "support/text.h"

namespace levelsmith::sat {
namespace {

Literals along(const LayoutFormula& formula, Piece piece, Cell cell, Direction direction) {
  Literals line;
  for (; formula.drawn().contains(cell); cell = cell.step(direction)) line.push_back(formula.at(piece, cell));
  return line;
}

}  // namespace

void add_snake_constraints(LayoutFormula& formula, SnakeSelectors selectors) {
  Cnf& cnf = formula.cnf();
  const int snakes = formula.quota(Piece::kSnake);
  const Literal one_a_row = cnf.constraint("at most one snake in a row");
  const Literal not_in_row = cnf.constraint("no snake in the player's row");
  const Literal not_in_column = cnf.constraint("no snake in the player's column");

  Literals snake_rows;
  int rows_for_snakes = 0;
  int rows_for_either = 0;
  for (int row = 0; row < formula.drawn().height(); ++row) {
    const Literals places = along(formula, Piece::kSnake, {row, 0}, kRight);
    require_at_most_one(cnf, one_a_row, places);
    if (std::ranges::count(places, kTrue) > 1) {
      formula.add_summary({one_a_row}, fmt::format("row {} is drawn with more than one snake", row + 1));
    }
    const Literal has_snake = snake_rows.emplace_back(cnf.any_of(places));
    const Literal has_player = cnf.any_of(along(formula, Piece::kPlayer, {row, 0}, kRight));
    cnf.add({-not_in_row, -has_snake, -has_player});
    rows_for_snakes += has_snake != kFalse;
    rows_for_either += has_snake != kFalse || has_player != kFalse;
  }
  for (int column = 0; column < formula.drawn().width(); ++column) {
    const Literal has_snake = cnf.any_of(along(formula, Piece::kSnake, {0, column}, kDown));
    const Literal has_player = cnf.any_of(along(formula, Piece::kPlayer, {0, column}, kDown));
    cnf.add({-not_in_column, -has_snake, -has_player});
  }
  // Rows count snakes only while each has at most one.
  const Counter rows(cnf, snake_rows, snakes + 1);
  cnf.add({-selectors.snake_count, -one_a_row, rows.at_least(snakes)});
  cnf.add({-selectors.snake_count, -rows.at_least(snakes + 1)});

  const auto have = [](int count) { return count == 1 ? "has" : "have"; };
  if (snakes >= rows_for_either) {
    formula.add_summary(
        {selectors.snake_count, not_in_row},
        fmt::format("{} and the player need {} different rows; only {} {} a free cell",
                    counted(snakes, "snake"), snakes + 1, rows_for_either, have(rows_for_either)));
  }
  if (snakes > rows_for_snakes) {
    formula.add_summary(
        {selectors.snake_count, one_a_row},
        fmt::format("{} need {}; only {} {} a free cell", counted(snakes, "snake"),
                    counted(snakes, "different row"), rows_for_snakes, have(rows_for_snakes)));
  }
}

}  // namespace levelsmith::sat
