#include "levels/number_grid.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "levels/board.h"
#include "levels/limits.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

std::vector<std::string_view> words_in(std::string_view line) {
  constexpr std::string_view kSeparators = " \t,;\"";
  std::vector<std::string_view> words;
  for (line = trim(line, kSeparators); !line.empty();
       line = trim(line.substr(words.back().size()), kSeparators)) {
    if (words.size() > kMaxSide) break;  // Enough to be refused.
    words.push_back(line.substr(0, line.find_first_of(kSeparators)));
  }
  return words;
}

bool is_cell(std::string_view word) {
  return word == "?" || parse_number<std::int64_t>(word);
}

}  // namespace

NumberGrid::NumberGrid(const Rows& rows)
    : width(static_cast<int>(words_in(rows[0]).size())), height(static_cast<int>(rows.size())) {
  for (const std::string& row : rows) {
    for (const std::string_view word : words_in(row))
      cells.push_back(parse_number<int>(word).value_or(kUndecided));
  }
}

Rows NumberGrid::rows() const {
  Rows drawn(height);
  for (int i = 0; i < size(); ++i) {
    drawn[i / width]
        .append(i % width == 0 ? "" : " ")
        .append(cells[i] == kUndecided ? "?" : std::to_string(cells[i]));
  }
  return drawn;
}

Picture NumberGrid::picture(const std::function<void(int index, Picture::Part& tile)>& restyle) const {
  Picture drawn;
  for (int i = 0; i < size(); ++i) {
    const Cell cell{i / width, i % width};
    drawn.ground.push_back({"tray", cell});
    if (cells[i] == 0) continue;
    drawn.sprites.push_back({"tile", cell, std::to_string(cells[i])});
    restyle(i, drawn.sprites.back());
  }
  return drawn;
}

std::string NumberGrid::describe(int index) const {
  return levelsmith::describe({index / width, index % width});
}

std::string NumberGrid::shape() const {
  return fmt::format("{}x{}", width, height);
}

std::optional<Defect> find_grid_defect(const Rows& rows, bool allow_undecided) {
  const std::size_t width = words_in(rows[0]).size();
  if (width == 0) return Defect{"the first row is empty"};
  for (int row = 0; row < std::ssize(rows); ++row) {
    const std::vector<std::string_view> words = words_in(rows[row]);
    for (int column = 0; column < std::ssize(words); ++column) {
      if (parse_number<int>(words[column]) >= 0 || (allow_undecided && words[column] == "?")) continue;
      return defect_at({row, column}, fmt::format("'{}' at {} is not a whole number from 0 up",
                                                  printable(words[column]), describe({row, column})));
    }
    if (words.size() != width) {
      return Defect{fmt::format("ragged rows: row {} has {}, but the first has {}", row + 1,
                                counted(std::ssize(words), "number"), width),
                    row};
    }
  }
  if (width * rows.size() > kMaxMovablePieces) {
    throw InputError(
        fmt::format("{} tiles are past the limit of {}", width * rows.size(), kMaxMovablePieces));
  }
  return std::nullopt;
}

bool is_mostly_distinct(const Rows& rows) {
  std::set<std::string_view> distinct;
  std::size_t count = 0;
  for (const std::string& row : rows) {
    for (const std::string_view word : words_in(row)) {
      distinct.insert(word);
      ++count;
    }
  }
  return !distinct.contains("?") && distinct.size() * 3 > count * 2;
}

RowFit NumberRules::fit(std::string_view line) const {
  const std::vector<std::string_view> words = words_in(line);
  const auto cells = std::ranges::count_if(words, is_cell);
  if (trim(line).empty() || trim(line).starts_with("# ") || is_one_of(':', line)) return RowFit::kText;
  if (words.empty()) return RowFit::kInner;  // A spreadsheet's empty row.
  const auto is_real = [](std::string_view word) { return parse_number<double>(word).has_value(); };
  if (cells == std::ssize(words) || (words.size() > 1 && std::ranges::all_of(words, is_real)))
    return RowFit::kCertain;
  const auto is_short = [](std::string_view word) { return word.size() <= 2 || is_digit(word[0]); };
  if (2 * cells > std::ssize(words) || (words.size() > 1 && std::ranges::all_of(words, is_short)))
    return RowFit::kBeside;
  return is_cell(words[0]) ? RowFit::kInner : RowFit::kText;
}

Rows NumberRules::decode(std::string_view line) const {
  return {join(words_in(line), " ")};
}

std::size_t NumberRules::width_of(std::string_view row) const {
  return words_in(row).size();
}

}  // namespace levelsmith
