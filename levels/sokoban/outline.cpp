#include "levels/sokoban/outline.h"

#include <algorithm>

#include "levels/files/formats.h"
#include "levels/limits.h"
#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith::sokoban {

void add_outer_wall(Level& level) {
  const std::size_t width = std::ranges::max(level.rows, {}, &std::string::size).size();
  if (std::max(width, level.rows.size()) + 2 > kMaxSide) throw InputError(std::string(kBoardTooLarge));
  for (std::string& row : level.rows) row = "#" + row + std::string(width - row.size() + 1, '#');
  level.rows.insert(level.rows.begin(), std::string(width + 2, '#'));
  level.rows.emplace_back(width + 2, '#');
  level.row_lines.insert(level.row_lines.begin(), level.row_lines.front());
  level.row_lines.push_back(level.row_lines.back());
}

void close_outline(Level& level) {
  if (level.damage) return;
  const Board board(level.rows, kLegend);
  const std::vector<Cell> players = board.find(Piece::kPlayer);
  if (players.empty() || find_opening(board, players[0])) add_outer_wall(level);
}

Rows without_outer_wall(const Rows& board) {
  if (const std::optional<Defect> defect = rules().find_defect(board))
    throw UnfitLevel("only a valid level can do without its outer wall: " + defect->cause);
  const Board drawn(board, kLegend);
  if (drawn.count(Piece::kSnake) > 0)
    throw UnfitLevel("only a level without snakes can do without its outer wall");
  const Rows walled = playing_area(drawn).rows(kLegend);
  Rows inside;
  for (std::size_t row = 1; row + 1 < walled.size(); ++row)
    inside.push_back(walled[row].substr(1, drawn.width() - 2));
  return inside;
}

void drop_margins(Level& level) {
  Rows& rows = level.rows;
  for (std::string& row : rows) row.resize(trim_right(row).size());
  const auto drop = [&](std::size_t row) {
    rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(row));
    level.row_lines.erase(level.row_lines.begin() + static_cast<std::ptrdiff_t>(row));
  };
  while (!level.damage && rows.size() > 1 && rows.back().empty()) drop(rows.size() - 1);
  while (!level.damage && rows.size() > 1 && rows.front().empty()) drop(0);
  drop_shared_indent(rows);
}

}  // namespace levelsmith::sokoban
