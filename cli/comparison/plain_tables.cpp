#include <fmt/format.h>

#include <algorithm>

#include "cli/comparison/comparison.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

std::string csv_cell(const Json& value) {
  if (!value.is_string()) return value.is_null() ? "" : value.dump();
  std::string text = printable(value.get<std::string>());
  // A spreadsheet would run such text as a formula.
  if (!trim(text).empty() && is_one_of(trim(text).front(), "=+-@")) text.insert(0, "'");
  if (text.find_first_of(",;\"") == std::string::npos) return text;
  return "\"" + join(split(text, '"'), "\"\"") + "\"";
}

std::size_t columns_in(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xc0) != 0x80; });
}

}  // namespace

std::vector<std::string> readable_columns(const Table& table) {
  constexpr std::array<std::string_view, 12> kForPrograms{"game",     "board",     "algorithm", "heuristic",
                                                          "ordering", "deadlocks", "reason",    "solution",
                                                          "moves",    "pushes",    "cost",      "optimal"};
  std::vector<std::string> columns;
  for (const auto& item : table.front().items()) {
    if (std::ranges::count(kForPrograms, item.key()) == 0) columns.push_back(item.key());
  }
  return columns;
}

std::string cell_text(const Json& value) {
  if (value.is_null()) return "-";
  if (value.is_number_float()) return fmt::format("{:.{}f}", value.get<double>(), value < 10 ? 3 : 1);
  return value.is_string() ? printable(value.get<std::string>()) : value.dump();
}

std::string as_text(const Table& table) {
  std::vector<std::string> lines(table.size() + 1);
  for (const std::string& column : readable_columns(table)) {
    std::vector<std::string> cells{column};
    for (const Json& row : table) cells.push_back(cell_text(row.at(column)));
    const std::size_t width = columns_in(std::ranges::max(cells, {}, columns_in));
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const std::string padding(width - columns_in(cells[i]), ' ');
      lines[i]
          .append(table.front().at(column).is_string() ? cells[i] + padding : padding + cells[i])
          .append("  ");
    }
  }
  std::string text;
  for (const std::string& line : lines) text.append(trim_right(line)).append("\n");
  return text;
}

std::string as_csv(const Table& table) {
  std::vector<std::string> columns;
  for (const auto& item : table.front().items()) {
    if (item.key() != "board" && item.key() != "solution") columns.push_back(item.key());
  }
  std::string text = join(columns, ",") + "\n";
  for (const Json& row : table) {
    std::vector<std::string> cells;
    cells.reserve(columns.size());
    for (const std::string& column : columns) cells.push_back(csv_cell(row.at(column)));
    text.append(join(cells, ",")).append("\n");
  }
  return text;
}

}  // namespace levelsmith::cli
