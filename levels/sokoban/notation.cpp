#include "levels/sokoban/notation.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/limits.h"
#include "levels/run_length.h"
#include "levels/walk.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::sokoban {
namespace {

constexpr std::string_view kFloors = " -_\t";
constexpr std::string_view kRowSymbols = "#@+$*.S? -_\tpPbB";
constexpr std::string_view kEncodedSymbols = "#@+$*.S? -_\tpPbB0123456789()|";

// A digit could also be a slip of the hand, or a label such as "#12". Encoded rows show themselves by a count
// or a bar that leaves whole rows behind.
bool is_encoded(std::string_view line) {
  line = trim(line);
  if (!consists_of(line, kEncodedSymbols) || consists_of(line, kRowSymbols)) return false;
  if (!is_one_of('#', line) || is_digit(line.back())) return false;
  const bool plain_floor = is_one_of(' ', line) && line.front() == '#' && !is_one_of('|', line);
  return !plain_floor;
}

char plain_symbol(char symbol) {
  constexpr std::string_view kAliases = "-_pPbB";
  constexpr std::string_view kMeanings = "  @+$*";
  const std::size_t alias = kAliases.find(symbol);
  return alias == std::string_view::npos ? symbol : kMeanings[alias];
}

}  // namespace

RowFit fit_row(std::string_view line) {
  if (trim(line).empty()) return RowFit::kText;
  if (is_encoded(line)) return RowFit::kCertain;
  const bool is_framed = trim(line).size() > 2 && trim(line).front() == '#' && trim(line).back() == '#';
  if (is_framed && consists_of(line, kEncodedSymbols)) return RowFit::kCertain;
  if (!consists_of(line, kRowSymbols)) return fit_damaged_row(line, '#', kRowSymbols);
  const std::string_view core = trim(line, kFloors);
  if (is_one_of('#', core)) return core.size() > 1 ? RowFit::kCertain : RowFit::kBeside;
  if (core.empty() || !consists_of(core, "@+$*.? -_")) return RowFit::kInner;
  if (core.find("??") != std::string_view::npos && core.size() > 3) return RowFit::kCertain;
  return consists_of(core, ".?") ? RowFit::kInner : RowFit::kBeside;
}

std::string plain_row(std::string_view drawn) {
  std::string row(drawn);
  for (char& symbol : row) symbol = plain_symbol(symbol);
  row.resize(trim_right(row).size());
  return row;
}

std::optional<Rows> with_doubtful_runs_expanded(const Rows& rows) {
  const auto has_count = [](const std::string& row) { return std::ranges::any_of(row, is_digit); };
  if (std::ranges::none_of(rows, has_count)) return std::nullopt;
  Rows expanded;
  for (const std::string& row : rows) {
    if (!consists_of(row, kEncodedSymbols)) return std::nullopt;
    try {
      // The space that a last count repeats has been trimmed.
      const std::optional<std::string> plain = expand_runs(row + " ", kMaxSide + 1, "");
      if (!plain) return std::nullopt;
      expanded.emplace_back(trim_right(*plain));
    } catch (const InputError&) {
      return std::nullopt;
    }
  }
  return expanded;
}

Rows decode_rows(std::string_view line) {
  std::optional<std::string> expanded;
  if (is_encoded(line)) {
    expanded = expand_runs(trim_right(line, " \t|"), (kMaxSide + 1) * kMaxSide,
                           fmt::format("{0} x {0} cells in a board", kMaxSide));
  }
  Rows rows;
  for (const std::string_view drawn : expanded ? split(*expanded, '|') : std::vector{line})
    rows.push_back(plain_row(drawn));
  return rows;
}

}  // namespace levelsmith::sokoban
