#include "levels/notation/number_notation.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "levels/tiles/rules.h"
#include "support/text.h"

namespace levelsmith {
namespace {

enum class Shape {
  kGrid,
  kUnderSize,  // "3" or "3 4", and then the numbers, in rows or in one line.
  kOneLine,    // A square board in each line, perhaps after its number.
  kColumn,     // One number a line, perhaps under the size.
};

bool is_blank_sign(std::string_view cell) {
  const std::string sign = lower_case(cell);
  return consists_of(sign, "_- ") ||
         std::ranges::count(std::array{"x", "xx", ".", "*", "b", "e", "none", "null"}, sign) > 0;
}

std::size_t square_side(std::size_t cells) {
  const auto side = static_cast<std::size_t>(std::lround(std::sqrt(cells)));
  return side > 1 && side * side == cells ? side : 0;
}

// 1-2-3-0
std::string with_commas_for_dashes(std::string_view line) {
  std::string text(line);
  if (consists_of(trim(line), "0123456789-") && line.find("--") == std::string_view::npos &&
      !trim(line).starts_with('-'))
    std::ranges::replace(text, '-', ',');
  return text;
}

class NumberNotation : public ForeignNotation {
 public:
  NumberNotation(const Rules& game, Layout layout, Shape shape)
      : game_(game), layout_(layout), shape_(shape) {}

  const Rules& rules() const override { return game_; }

  std::string describe() const override {
    constexpr std::array<std::string_view, 4> kShapes{"", ", under a line with the size",
                                                      ", one board a line", ", one number a line"};
    return fmt::format("{}{}{}", game_.title(), layout_ == Layout::kPacked ? " in packed digits" : "",
                       kShapes[static_cast<int>(shape_)]);
  }

  bool may_be_row(std::string_view line) const override {
    return std::ranges::count_if(line, is_digit) > std::ranges::count_if(line, is_letter) / 2;
  }

  RowFit fit(std::string_view line) const override {
    if (shape_ == Shape::kColumn) {
      if (parse_number<int>(trim(line))) return RowFit::kCertain;
      return size_in(line).empty() && !(trim(line).size() == 1 && is_blank_sign(trim(line)))
                 ? RowFit::kText
                 : RowFit::kBeside;
    }
    if (shape_ == Shape::kUnderSize && !size_in(line).empty()) return RowFit::kBeside;
    const Cells cells = numbers_in(line);
    const auto numbers = static_cast<std::size_t>(std::ranges::count_if(cells, is_whole_number));
    const std::size_t fewest = shape_ == Shape::kOneLine ? 4 : 2;
    // A damaged row must stay in its board, and a rule of dashes is not a row of blanks.
    if (cells.size() < fewest || 2 * numbers <= cells.size() || !std::ranges::any_of(line, is_digit))
      return shape_ == Shape::kOneLine ? RowFit::kText : std::min(game_.fit(line), RowFit::kBeside);
    return numbers == cells.size() || shape_ == Shape::kOneLine ? RowFit::kCertain : RowFit::kBeside;
  }

  // Two numbers could be a row, so only one is sure to be a size.
  bool opens_board(std::string_view line) const override {
    return shape_ == Shape::kOneLine || (shape_ == Shape::kUnderSize && size_in(line).size() == 1);
  }

  std::size_t width_of(std::string_view line) const override { return numbers_in(line).size(); }

  void translate(Level& level) const override {
    std::vector<Cells> grid;
    for (const std::string& line : level.rows) grid.push_back(numbers_in(line));
    const bool fits = take_shape(grid, level);
    level.rows.clear();
    for (const Cells& row : grid) level.rows.push_back(join(row, " "));
    level.row_lines.resize(grid.size(), level.row_lines.back());
    if (!fits)
      level.damage = Defect{shape_ == Shape::kUnderSize ? "its numbers do not match the line with its size"
                                                        : "its numbers make no square"};
  }

 private:
  bool take_shape(std::vector<Cells>& grid, Level& level) const {
    if (shape_ == Shape::kColumn) return fold_column(grid, level);
    if (shape_ == Shape::kUnderSize) return fold_by_size(grid, level);
    return shape_ == Shape::kGrid || fold_square(grid, level);
  }

  Cells numbers_in(std::string_view line) const {
    const std::string text = layout_ == Layout::kSeparated ? with_commas_for_dashes(line) : std::string(line);
    Cells cells = split_cells(layout_ == Layout::kPacked ? trim(text) : text, layout_, {});
    constexpr std::size_t kHexadecimalCells = 16;
    const bool is_hexadecimal = layout_ == Layout::kPacked && cells.size() == kHexadecimalCells;
    for (std::string& cell : cells) {
      const std::size_t letter = std::string_view("abcdef").find(lower_case(cell));
      if (is_hexadecimal && letter != std::string_view::npos) cell = std::to_string(10 + letter);
      if (&game_ == &tiles::rules() && is_blank_sign(cell) && !(layout_ == Layout::kPacked && cell == " "))
        cell = "0";
      if (const std::optional<int> number = parse_number<int>(cell)) cell = std::to_string(*number);
    }
    return cells;
  }

  static std::vector<std::size_t> size_in(std::string_view line) {
    constexpr std::size_t kLongest = 16;
    if (trim(line).size() > kLongest) return {};
    std::string text = lower_case(line);
    std::ranges::replace_if(
        text, [](char c) { return is_one_of(c, "x,;"); }, ' ');
    std::vector<std::size_t> size;
    for (const std::string& word : split_cells(text, Layout::kSpaced, {})) {
      size.push_back(word.size() <= 2 ? parse_number<std::size_t>(word).value_or(0) : 0);
    }
    return size.size() <= 2 && std::ranges::count(size, 0U) == 0 ? size : std::vector<std::size_t>{};
  }

  static void fold(std::vector<Cells>& grid, std::size_t width) {
    const Cells all = grid[0];
    grid.clear();
    for (std::size_t i = 0; i < all.size(); ++i)
      (i % width == 0 ? grid.emplace_back() : grid.back()).push_back(all[i]);
  }

  static bool fold_square(std::vector<Cells>& grid, Level& level) {
    Cells& all = grid[0];
    if (all.size() > 1 && square_side(all.size() - 1) > 2) {
      level.title = printable(trim(all[0], ".:)"));
      all.erase(all.begin());
    }
    const std::size_t side = square_side(all.size());
    if (side > 0) fold(grid, side);
    return side > 0;
  }

  static bool fold_column(std::vector<Cells>& grid, Level& level) {
    Cells all;
    for (const Cells& row : grid) all.insert(all.end(), row.begin(), row.end());
    if (all.size() == grid.size() && square_side(all.size()) > 2) {
      grid = {all};
      return fold_square(grid, level);
    }
    if (grid.size() < 2) return false;
    grid = {grid[0], {all.begin() + std::ssize(grid[0]), all.end()}};
    return fold_by_size(grid, level);
  }

  static bool fold_by_size(std::vector<Cells>& grid, Level& level) {
    std::vector<std::size_t> size = size_in(level.rows[0]);
    if (size.empty() || grid.size() < 2) return false;
    grid.erase(grid.begin());
    // Courses also give the number of tiles, as in "the 8 puzzle".
    const std::size_t cells = grid.size() * grid[0].size();
    if (size.size() == 1 && size[0] + 1 == cells && square_side(cells) > 2) size = {square_side(cells)};
    level.row_lines.erase(level.row_lines.begin());
    // Rows come before columns, unless the board shows otherwise.
    if (grid.size() == 1 && grid[0].size() == size.front() * size.back()) fold(grid, size.back());
    return std::ranges::is_permutation(std::array{size.front(), size.back()},
                                       std::array{grid.size(), grid[0].size()});
  }

  const Rules& game_;
  Layout layout_;
  Shape shape_;
};

}  // namespace

void add_number_notations(const Rules& game, bool is_named, std::vector<NotationPtr>& all) {
  const bool is_tiles = &game == &tiles::rules();
  for (const Shape shape : {Shape::kGrid, Shape::kUnderSize, Shape::kOneLine}) {
    for (const Layout layout : kLayouts) {
      if (is_tiles || (shape == Shape::kGrid && (is_named || layout != Layout::kPacked)))
        all.push_back(std::make_shared<NumberNotation>(game, layout, shape));
    }
  }
  if (is_tiles) all.push_back(std::make_shared<NumberNotation>(game, Layout::kSpaced, Shape::kColumn));
}

}  // namespace levelsmith
