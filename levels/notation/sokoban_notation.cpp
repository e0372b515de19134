#include "levels/notation/sokoban_notation.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "levels/files/formats.h"
#include "levels/limits.h"
#include "levels/sokoban/hexoban.h"
#include "levels/sokoban/outline.h"
#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith {
namespace {

bool counts_up(const Cells& cells) {
  constexpr std::size_t kNoAccident = 3;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells[i] != std::to_string(i)) return false;
  }
  return cells.size() >= kNoAccident;
}

// What tables have beside their cells: the numbers of the columns and rows, as pandas writes them.
void drop_numbering(std::vector<Cells>& grid, Level& level) {
  if (grid.size() > 1 && !grid[0].empty() &&
      (counts_up(grid[0]) || (grid[0][0] == " " && counts_up({grid[0].begin() + 1, grid[0].end()})))) {
    grid.erase(grid.begin());
    level.row_lines.erase(level.row_lines.begin());
  }
  Cells first_column;
  for (const Cells& row : grid) first_column.push_back(row.empty() ? "" : row[0]);
  if (!counts_up(first_column)) return;
  for (Cells& row : grid) row.erase(row.begin());
}

// A spreadsheet's empty row has no cell of a legend that lacks the blank.
void drop_empty_rows(std::vector<Cells>& grid, Level& level) {
  for (std::ptrdiff_t row = std::ssize(grid) - 1; row >= 0 && grid.size() > 1; --row) {
    if (grid[row].empty() || std::ranges::count(grid[row], " ") < std::ssize(grid[row])) continue;
    grid.erase(grid.begin() + row);
    level.row_lines.erase(level.row_lines.begin() + row);
  }
}

// "7 5" above a board of that size, either way round.
void drop_size_line(std::vector<Cells>& grid, Level& level) {
  if (grid.size() < 2) return;
  Cells size =
      split_cells(level.rows[0], is_one_of(',', level.rows[0]) ? Layout::kSeparated : Layout::kSpaced, {});
  Cells actual{std::to_string(grid.size() - 1), std::to_string(grid[1].size())};
  if (size.size() != 2 || !std::ranges::is_permutation(size, actual)) return;
  grid.erase(grid.begin());
  level.row_lines.erase(level.row_lines.begin());
}

}  // namespace

SokobanNotation::SokobanNotation(CellLegend legend, Layout layout, Reading reading)
    : legend_(std::move(legend)), layout_(layout), reading_(reading) {
  for (const CellLegend::Spelling& spelling : legend_.spellings) symbols_.push_back(spelling.symbol);
  letters_ += join(symbols_, "");
}

const Rules& SokobanNotation::rules() const {
  return sokoban::rules();
}

bool SokobanNotation::is_native() const {
  return legend_.name == named_legends().front().name && layout_ == Layout::kPacked;
}

std::string SokobanNotation::describe() const {
  if (is_native()) return "Sokoban";
  if (legend_.name == named_legends().front().name)
    return fmt::format("Sokoban with {} cells", kLayoutNames[static_cast<int>(layout_)]);
  return fmt::format("Sokoban in the {} legend", legend_.name);
}

// A blank that the legend lacks lies outside the walls.
std::optional<char> SokobanNotation::read(std::string_view cell) const {
  if (reading_.is_map && cell == "?") return '?';
  const std::optional<char> plain = legend_.read(cell);
  return !plain && cell == " " ? ' ' : plain;
}

bool SokobanNotation::may_be_row(std::string_view line) const {
  const auto is_wall_in_line = [&](const CellLegend::Spelling& spelling) {
    return spelling.plain == '#' && line.find(spelling.symbol) != std::string_view::npos;
  };
  return std::ranges::none_of(line, [&](char c) { return is_letter(c) && !is_one_of(c, letters_); }) &&
         (has_open_edges() || reading_.is_map || std::ranges::any_of(legend_.spellings, is_wall_in_line));
}

RowFit SokobanNotation::fit(std::string_view line) const {
  constexpr int kLeastWall = 3;
  int known = 0;
  int unknown = 0;
  int walls = 0;
  int floors = 0;
  bool is_spread = true;
  bool follows_gap = true;
  for (const std::string& cell : split_cells(line, layout_, symbols_)) {
    const bool is_gap = cell == " " || cell == "\t";
    is_spread = (std::exchange(follows_gap, is_gap) || is_gap) && is_spread;
    if (is_gap) continue;
    const std::optional<char> plain = read(cell);
    ++(plain ? known : unknown);
    walls += plain && is_one_of(*plain, "#?");
    floors += plain == ' ';
  }
  // With no wall to tell by, a line that is left out would make another level.
  if (reading_.edge_is_wall && known > 0 && !(unknown > 2 && unknown > known))
    return unknown == 0 && floors < known && trim(line).size() > 1 ? RowFit::kCertain : RowFit::kBeside;
  // A packed row with a gap after every cell is more likely a spaced one.
  if (layout_ == Layout::kPacked && is_spread && known > 2) return RowFit::kInner;
  if (unknown == 0 && (legend_.lacks_outer_wall ? known > 1 : walls >= kLeastWall)) return RowFit::kCertain;
  if (known > unknown) return RowFit::kBeside;
  return walls > 0 ? RowFit::kInner : RowFit::kText;
}

std::size_t SokobanNotation::width_of(std::string_view line) const {
  return split_cells(line, layout_, symbols_).size();
}

std::vector<Cells> SokobanNotation::cut_cells(Level& level) const {
  std::vector<Cells> grid;
  for (const std::string& line : level.rows) {
    Cells& cells = grid.emplace_back(split_cells(line, layout_, symbols_));
    if (keeps_blanks())
      cells.resize(
          std::min<std::size_t>(cells.size() + line.size() - trim_right(line, " ").size(), kMaxSide + 1),
          " ");
  }
  drop_size_line(grid, level);
  if (layout_ == Layout::kSeparated && !legend_.read(" ")) drop_empty_rows(grid, level);
  if (layout_ != Layout::kPacked && !has_open_edges()) drop_numbering(grid, level);
  return grid;
}

std::optional<Defect> SokobanNotation::find_misalignment(const Rows& lines) const {
  const auto is_spread = [&](const std::string& line) {
    return !split_cells(line, Layout::kSpaced, symbols_).empty();
  };
  // Without walls, only a sign for floor shows that the gaps are no floor themselves.
  if (keeps_blanks() && std::ranges::all_of(lines, is_spread) &&
      join(lines, "").find_first_of("-_") != std::string::npos)
    return Defect{"there is a gap after every cell"};
  if (layout_ != Layout::kSpaced) return std::nullopt;
  if (sokoban::is_staggered(lines)) return Defect{std::string(sokoban::kStaggeredRows)};
  // The first row may have lost its indent to a quote.
  for (int row = 2; row < std::ssize(lines) && legend_.read(" "); ++row) {
    if ((lines[row].find_first_not_of(' ') + lines[1].find_first_not_of(' ')) % 2 != 0)
      return Defect{fmt::format("the cells of row {} stand between those of row 2", row + 1), row};
  }
  return std::nullopt;
}

// Beside a legend's own symbol for floor, a blank is no cell: it may lie outside the room, but not in it.
void SokobanNotation::settle_blanks(const std::vector<Cells>& grid, Level& level) const {
  const auto has_floor = [&](const Cells& row) {
    return std::ranges::any_of(row, [&](const std::string& cell) { return legend_.read(cell) == ' '; });
  };
  if (level.damage || legend_.read(" ") || std::ranges::none_of(grid, has_floor)) return;
  std::optional<Board> room;
  for (int row = 0; row < std::ssize(grid); ++row) {
    for (int column = 0; column < std::ssize(grid[row]); ++column) {
      if (grid[row][column] != " ") continue;
      if (reading_.edge_is_wall) {
        level.rows[row][column] = '#';
        continue;
      }
      if (!room && !legend_.lacks_outer_wall && rules().find_defect(level.rows)) return;
      if (!room && !legend_.lacks_outer_wall)
        room = sokoban::playing_area(Board(level.rows, sokoban::kLegend));
      if (room && room->has({row, column}, Piece::kWall)) continue;
      level.damage = defect_at(
          {row, column}, fmt::format("the cell at {} is blank, which is not in the legend {}; see --also",
                                     levelsmith::describe({row, column}), legend_.name));
      return;
    }
  }
}

void SokobanNotation::translate(Level& level) const {
  if (!level.damage) level.damage = find_misalignment(level.rows);
  const std::vector<Cells> grid = cut_cells(level);
  const auto complain = [&](std::string cause, int row, std::vector<Cell> cells = {}) {
    if (!level.damage) level.damage = Defect{std::move(cause), row, std::move(cells)};
  };
  // Without spaces to indent by, a missing cell would shift the rest of its row unnoticed.
  const bool is_rectangle = !legend_.read(" ") && (layout_ != Layout::kPacked || legend_.lacks_outer_wall);
  level.rows.clear();
  for (int row = 0; row < std::ssize(grid); ++row) {
    std::string& plain = level.rows.emplace_back();
    for (const std::string& cell : grid[row]) {
      const Cell place{row, static_cast<int>(plain.size())};
      if (!read(cell))
        complain(fmt::format("'{}' at {} is not in the legend {}", printable(cell),
                             levelsmith::describe(place), legend_.name),
                 row, {place});
      plain += read(cell).value_or('?');
    }
    if (is_rectangle && grid[row].size() != grid[0].size()) {
      complain(fmt::format("ragged rows: row {} has {}, but the first has {}", row + 1,
                           counted(std::ssize(grid[row]), "cell"), grid[0].size()),
               row);
    }
  }
  settle_blanks(grid, level);
  if (legend_.lacks_outer_wall && !level.damage) sokoban::add_outer_wall(level);
  if (reading_.edge_is_wall && !legend_.lacks_outer_wall) sokoban::close_outline(level);
  sokoban::drop_margins(level);
}

std::vector<Cells> SokobanNotation::cells_of(const Rows& board) const {
  const Rows rows = legend_.lacks_outer_wall ? sokoban::without_outer_wall(board) : board;
  const std::size_t width = std::ranges::max(rows, {}, &std::string::size).size();
  std::vector<Cells> grid;
  for (std::string row : rows) {
    row.resize(width, ' ');
    Cells& cells = grid.emplace_back();
    for (const char plain : row) {
      const std::string* symbol = legend_.write(plain);
      if (symbol == nullptr) {
        throw UnfitLevel(fmt::format(
            "the legend {} has no symbol for the '{}' at {}", legend_.name, printable({&plain, 1}),
            levelsmith::describe({static_cast<int>(grid.size()) - 1, static_cast<int>(cells.size())})));
      }
      cells.push_back(*symbol);
    }
  }
  return grid;
}

Rows SokobanNotation::lines_of(const Rows& board) const {
  Rows lines;
  for (const Cells& cells : cells_of(board)) {
    const std::string& line = lines.emplace_back(trim_right(join_cells(cells, layout_)));
    Cells again = split_cells(line, layout_, symbols_);
    again.resize(std::max(again.size(), cells.size()), " ");
    if (again != cells)
      throw UnfitLevel(fmt::format("the symbols {} cannot be told apart when they are {}; see --write-layout",
                                   legend_.name, kLayoutNames[static_cast<int>(layout_)]));
  }
  return lines;
}

}  // namespace levelsmith
