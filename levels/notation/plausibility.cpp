#include "levels/notation/plausibility.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <set>

#include "levels/deeptrip/rules.h"
#include "levels/limits.h"
#include "levels/maze/rules.h"
#include "levels/sokoban/rules.h"
#include "levels/tiles/rules.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// A slip of the hand leaves most pieces in their usual symbols, and a foreign legend does not.
Plausibility of_invalid_drawing(const Rows& rows, Legend legend, bool is_map) {
  std::set<char> unknown;
  PieceSet drawn = 0;
  for (const char letter : join(rows, "")) {
    const auto symbol = std::ranges::find(legend, letter, &Symbol::letter);
    // A piece on a goal says little: those symbols have aliases that other legends use for plain pieces.
    if (symbol != legend.end() && std::has_single_bit(symbol->pieces)) drawn |= symbol->pieces;
    if (symbol == legend.end() && !is_one_of(letter, is_map ? " \t?" : " \t") && (letter & 0xc0) != 0x80)
      unknown.insert(letter);
  }
  const bool has_player = (drawn & set_of(Piece::kPlayer)) != 0;
  const bool has_task = (drawn & set_of(Piece::kBox, Piece::kExit)) != 0;
  const bool is_slip = (has_player && has_task) || (unknown.size() == 1 && (has_player || has_task));
  return unknown.empty() || is_slip ? Plausibility::kFaulty : Plausibility::kNone;
}

// The eight tiles of a 3 x 3 board in one line or column are no board of 9 x 1.
bool is_flattened(const NumberGrid& board) {
  const auto side = std::lround(std::sqrt(board.size()));
  return std::min(board.width, board.height) == 1 && side > 2 && side * side == board.size();
}

Plausibility of_tiles(const Rows& rows, bool is_valid) {
  constexpr std::size_t kEnoughToTell = 4;
  if (is_valid) return is_flattened(NumberGrid(rows)) ? Plausibility::kFaulty : Plausibility::kSound;
  const std::size_t width = tiles::rules().width_of(rows[0]);
  const bool is_grid = width > 1 && width * rows.size() >= kEnoughToTell;
  return is_grid && is_mostly_distinct(rows) ? Plausibility::kFaulty : Plausibility::kNone;
}

bool each_row_is_a_board_of_tiles(const NumberGrid& board) {
  const auto is_board = [](const std::string& row) { return !tiles::rules().find_defect({row}); };
  return board.width > 3 && std::ranges::all_of(board.rows(), is_board);
}

// Whether one number encloses the rest, as a wall does, either at the edge or within a margin of another.
bool is_framed(const NumberGrid& board) {
  constexpr int kSmallestRoom = 15;
  const Board shape(board.width, board.height);
  const auto at = [&](Cell cell) { return board.cells[shape.index(cell)]; };
  std::set<int> edge;
  for (const Cell cell : shape.cells()) {
    if (std::ranges::any_of(kDirections, [&](Direction way) { return !shape.contains(cell.step(way)); }))
      edge.insert(at(cell));
  }
  const std::size_t numbers = std::set(board.cells.begin(), board.cells.end()).size();
  const bool has_margin = edge.size() == 2 && edge.contains(0) &&
                          std::ranges::count(board.cells.begin(), board.cells.begin() + board.width, 0) > 0;
  return board.size() >= kSmallestRoom && numbers > 2 && (edge.size() == 1 || has_margin);
}

// Colours are small numbers, under no row of column numbers. A board that is larger than the original game's
// has no gaps in it, and does not mostly vanish by itself.
bool is_a_table(const NumberGrid& board) {
  constexpr int kHighestColour = 20;
  constexpr int kLargestOriginal = 80;
  bool is_numbered = board.height > 2 && board.width > 2;
  for (int column = 0; column < board.width; ++column)
    is_numbered = is_numbered && board.cells[column] == column;
  if (is_numbered || std::ranges::max(board.cells) > kHighestColour) return true;
  if (board.size() <= kLargestOriginal) return false;
  NumberGrid settled = board;
  deeptrip::play(settled, 0, 0);
  const auto tiles = [](const NumberGrid& grid) { return grid.size() - std::ranges::count(grid.cells, 0); };
  return settled.cells != board.cells && (tiles(board) < board.size() || 4 * tiles(settled) < tiles(board));
}

// A room has one player, and long walls or gaps that no tiles would float over.
Plausibility of_colours(const NumberGrid& board) {
  constexpr std::size_t kLongWall = 6;
  constexpr int kManyGaps = 3;
  if (std::ranges::max(board.cells) == 0 || is_a_table(board)) return Plausibility::kNone;
  if (board.width == 1 || each_row_is_a_board_of_tiles(board) || is_framed(board)) return Plausibility::kNone;
  const Board shape(board.width, board.height);
  std::map<int, int> counts;
  int gaps = 0;
  bool has_wall = false;
  for (int i = 0; i < board.size(); ++i) {
    const int colour = board.cells[i];
    gaps += colour == 0 && i + board.width < board.size() && board.cells[i + board.width] != 0;
    if (colour == 0) continue;
    ++counts[colour];
    has_wall = has_wall || shape.flood(shape.cell(i), [&](Cell cell) {
                                  return board.cells[shape.index(cell)] == colour;
                                }).size() >= kLongWall;
  }
  int scarcest = deeptrip::kSmallestGroup;
  for (const auto& [colour, count] : counts) scarcest = std::min(scarcest, count);
  if (scarcest == 1 && (has_wall || gaps >= kManyGaps || is_mostly_distinct(board.rows())))
    return Plausibility::kNone;
  return scarcest < deeptrip::kSmallestGroup ? Plausibility::kFaulty : Plausibility::kSound;
}

// Judges by the intact rows, so that a damaged room of numbers does not pass for damaged DeepTrip.
Plausibility of_damaged_colours(const Rows& rows) {
  const Rules& rules = deeptrip::rules();
  if (!rules.resembles(rows) || rules.width_of(rows.back()) < 2) return Plausibility::kNone;
  Rows intact;
  for (const std::string& row : rows) {
    const bool fits = intact.empty() || rules.width_of(row) == rules.width_of(intact[0]);
    if (fits && !find_grid_defect({row}, true)) intact.push_back(row);
  }
  if (intact.empty()) return Plausibility::kNone;
  const NumberGrid board(intact);
  const bool is_template = std::ranges::count(board.cells, NumberGrid::kUndecided) > 0;
  return is_template ? Plausibility::kFaulty : std::min(of_colours(board), Plausibility::kFaulty);
}

}  // namespace

Plausibility plausibility_of(const Level& level, const Rules& rules, bool is_map) {
  if (level.damage)
    return level.damage->cause == kBoardTooLarge ? Plausibility::kFaulty : Plausibility::kNone;
  try {
    const bool is_valid = !rules.find_defect(level.rows);
    if (&rules == &tiles::rules()) return of_tiles(level.rows, is_valid);
    if (&rules == &deeptrip::rules()) {
      if (is_valid) return of_colours(NumberGrid(level.rows));
      return of_damaged_colours(level.rows);
    }
    if (is_valid) return Plausibility::kSound;
    return of_invalid_drawing(
        level.rows, &rules == &maze::rules() ? Legend(maze::kLegend) : Legend(sokoban::kLegend), is_map);
  } catch (const InputError&) {
    return Plausibility::kFaulty;  // It is past a limit, which its reader will say.
  }
}

}  // namespace levelsmith
