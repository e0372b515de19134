#include "levels/notation/sokoban_notation.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "levels/files/formats.h"
#include "levels/limits.h"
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

SokobanNotation::SokobanNotation(CellLegend legend, Layout layout, bool is_map)
    : legend_(std::move(legend)), layout_(layout), is_map_(is_map) {
  for (const CellLegend::Spelling& spelling : legend_.spellings) symbols_.push_back(spelling.symbol);
}

const Rules& SokobanNotation::rules() const {
  return sokoban::rules();
}

std::string SokobanNotation::describe() const {
  if (legend_.name == named_legends().front().name)
    return fmt::format("Sokoban with {} cells", kLayoutNames[static_cast<int>(layout_)]);
  return fmt::format("Sokoban in the {} legend", legend_.name);
}

// A blank that the legend lacks lies outside the walls.
std::optional<char> SokobanNotation::read(std::string_view cell) const {
  if (is_map_ && cell == "?") return '?';
  const std::optional<char> plain = legend_.read(cell);
  return !plain && cell == " " ? ' ' : plain;
}

RowFit SokobanNotation::fit(std::string_view line) const {
  constexpr int kLeastWall = 3;
  int known = 0;
  int unknown = 0;
  int walls = 0;
  bool is_spread = true;
  bool follows_gap = true;
  for (const std::string& cell : split_cells(line, layout_, symbols_)) {
    const bool is_gap = cell == " " || cell == "\t";
    is_spread = (std::exchange(follows_gap, is_gap) || is_gap) && is_spread;
    if (is_gap) continue;
    const std::optional<char> plain = read(cell);
    ++(plain ? known : unknown);
    walls += plain && is_one_of(*plain, "#?");
  }
  // A packed row with a gap after every cell is more likely a spaced one.
  if (layout_ == Layout::kPacked && is_spread && known > 2) return RowFit::kInner;
  if (unknown == 0 && (legend_.lacks_outer_wall ? known > 1 : walls >= kLeastWall)) return RowFit::kCertain;
  if (known > unknown) return RowFit::kBeside;
  return walls > 0 ? RowFit::kInner : RowFit::kText;
}

std::size_t SokobanNotation::width_of(std::string_view line) const {
  return split_cells(line, layout_, symbols_).size();
}

void SokobanNotation::translate(Level& level) const {
  std::vector<Cells> grid;
  for (const std::string& line : level.rows) grid.push_back(split_cells(line, layout_, symbols_));
  drop_size_line(grid, level);
  if (layout_ != Layout::kPacked && !legend_.lacks_outer_wall) drop_numbering(grid, level);
  const auto complain = [&](std::string cause, int row) {
    if (!level.damage) level.damage = Defect{std::move(cause), row};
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
                 row);
      plain += read(cell).value_or('?');
    }
    if (is_rectangle && grid[row].size() != grid[0].size()) {
      complain(fmt::format("ragged rows: row {} has {}, but the first has {}", row + 1,
                           counted(std::ssize(grid[row]), "cell"), grid[0].size()),
               row);
    }
  }
  if (legend_.lacks_outer_wall && !level.damage) sokoban::add_outer_wall(level);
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
