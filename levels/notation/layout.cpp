#include "levels/notation/layout.h"

#include <algorithm>
#include <cmath>

#include "levels/limits.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// Enough to be refused, with an index column before them.
constexpr std::size_t kMostCells = kMaxSide + 2;

// NumPy and spreadsheets write 1 as "1.", "1.0" or "1.000e+00".
std::string as_whole_number(std::string_view cell) {
  const std::optional<double> number = cell.size() > 1 && cell.find_first_of(".eE") != std::string_view::npos
                                           ? parse_number<double>(cell)
                                           : std::nullopt;
  const bool is_whole = number && std::abs(*number) < 1e9 && *number == std::floor(*number);
  return is_whole ? std::to_string(static_cast<int>(*number)) : std::string(cell.empty() ? " " : cell);
}

// Takes a cell off the front of `rest`, as far as one of `ends`.
std::string take_cell(std::string_view& rest, std::string_view ends) {
  rest.remove_prefix(std::min(rest.find_first_not_of(' '), rest.size()));
  const std::size_t closing =
      !rest.empty() && is_one_of(rest[0], "\"'") ? rest.find(rest[0], 1) : std::string_view::npos;
  const bool is_quoted =
      closing != std::string_view::npos &&
      (closing + 1 == rest.size() || is_one_of(rest[closing + 1], ends) || rest[closing + 1] == ' ');
  const std::size_t end = std::min(rest.find_first_of(ends, is_quoted ? closing : 0), rest.size());
  const std::string_view cell = trim(rest.substr(0, end));
  rest.remove_prefix(end);
  return as_whole_number(is_quoted && cell.size() == closing + 1 ? cell.substr(1, closing - 1) : cell);
}

Cells split_separated(std::string_view line, std::span<const std::string> symbols) {
  line = trim(line, " ");
  const auto parts_cells = [&](char c) {
    return is_one_of(c, line) && std::ranges::count(symbols, std::string{c}) == 0;
  };
  constexpr std::string_view kSeparators = ",;\t|";
  const auto* separator = std::ranges::find_if(kSeparators, parts_cells);
  if (separator == kSeparators.end()) return {};
  // A frame is no cell, and nor is what follows a last separator.
  if (line.size() > 1 && line.front() == '|' && line.back() == '|' && *separator == '|')
    line.remove_prefix(1);
  Cells cells;
  while (!line.empty() && cells.size() < kMostCells) {
    cells.push_back(take_cell(line, {separator, 1}));
    if (!line.empty()) line.remove_prefix(1);
  }
  return cells;
}

Cells split_bracketed(std::string_view line) {
  line = trim_right(trim(line), " \t,;");
  if (line.size() < 2 || !is_one_of(line.front(), "[({") || !is_one_of(line.back(), "])}")) return {};
  line.remove_prefix(std::min(line.find_first_not_of("[({ "), line.size()));
  line = trim_right(line, "])} ");
  Cells cells;
  while (!(line = trim(line, " \t,")).empty() && cells.size() < kMostCells)
    cells.push_back(take_cell(line, " \t,"));
  return cells;
}

Cells split_spaced(std::string_view line) {
  Cells cells;
  while (!(line = trim(line)).empty() && cells.size() < kMostCells) {
    const std::string_view cell = line.substr(0, line.find_first_of(" \t"));
    cells.push_back(as_whole_number(cell));
    line.remove_prefix(cell.size());
  }
  return cells;
}

Cells split_packed(std::string_view line, std::span<const std::string> symbols, std::size_t most) {
  Cells cells;
  for (line = trim_right(line); !line.empty() && cells.size() < most;
       line.remove_prefix(cells.back().size())) {
    std::size_t length = std::max<std::size_t>(1, utf8_length(line));
    for (const std::string& symbol : symbols) {
      if (symbol.size() > length && line.starts_with(symbol)) length = symbol.size();
    }
    cells.emplace_back(line.substr(0, length));
  }
  return cells;
}

// Where a space is a symbol, only its place tells it from a gap.
Cells split_alternate(std::string_view line, std::span<const std::string> symbols) {
  const Cells all = split_packed(line, symbols, 2 * kMostCells);
  const std::size_t gap = (trim_right(line).find_first_not_of(' ') + 1) % 2;
  Cells cells;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (i % 2 != gap) cells.push_back(all[i]);
    if (i % 2 == gap && all[i] != " ") return {};
  }
  return cells;
}

}  // namespace

Cells split_cells(std::string_view line, Layout layout, std::span<const std::string> symbols) {
  if (layout == Layout::kSeparated) return split_separated(line, symbols);
  if (layout == Layout::kBracketed) return split_bracketed(line);
  if (layout == Layout::kPacked) return split_packed(line, symbols, kMostCells);
  return std::ranges::count(symbols, " ") > 0 ? split_alternate(line, symbols) : split_spaced(line);
}

std::string join_cells(const Cells& cells, Layout layout) {
  if (layout == Layout::kPacked || layout == Layout::kSpaced)
    return join(cells, layout == Layout::kPacked ? "" : " ");
  Cells written;
  for (const std::string& cell : cells) {
    const bool is_bare = layout == Layout::kBracketed ? is_whole_number(cell)
                                                      : cell.find_first_of(" ,;|'\"") == std::string::npos;
    const char quote = is_one_of('"', cell) ? '\'' : '"';
    written.push_back(is_bare ? cell : quote + cell + quote);
  }
  return layout == Layout::kSeparated ? join(written, ",") : "[" + join(written, ", ") + "]";
}

}  // namespace levelsmith
