#include "levels/files/csv.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "levels/limits.h"
#include "support/text.h"

namespace levelsmith {
namespace {

std::optional<char> declared_separator(std::string_view line) {
  constexpr std::string_view kOpening = "sep=";
  line = trim(line, " \"");
  if (line.size() <= kOpening.size() || lower_case(line.substr(0, kOpening.size())) != kOpening)
    return std::nullopt;
  return line.substr(kOpening.size()).starts_with("\\t") ? '\t' : line[kOpening.size()];
}

// The names that are known, and then all names. One name alone is a title.
std::pair<int, int> count_names(std::string_view line, char separator, const CsvReader::KnowsName& knows) {
  std::pair<int, int> counts;
  for (const std::string_view cell : split(line, separator)) {
    const std::string name = lower_case(trim(cell, " \t\""));
    counts.first += knows(name);
    counts.second += !name.empty();
  }
  // pandas gives its column of row numbers no name.
  return counts.second + line.starts_with(separator) > 1 ? counts : std::pair{0, 0};
}

std::vector<std::string> names_in(std::vector<std::string> cells) {
  for (std::string& name : cells) name = lower_case(trim(name));
  return cells;
}

}  // namespace

CsvReader::CsvReader(LineReader lines, const KnowsName& knows) : lines_(std::move(lines)) {
  skip_to_heading(knows);
  heading_ = read_row().value_or(Row{});
  for (const std::string& name : heading_.cells)
    padding_.push_back(trim(name).empty() ? 0 : name.find_first_not_of(' '));
  heading_.cells = names_in(std::move(heading_.cells));
  std::set<std::string_view> seen;
  for (const std::string& name : heading_.cells) {
    if (knows(name) && !seen.insert(name).second)
      lines_.refuse(heading_.line, fmt::format("two columns are named '{}'", printable(name)));
  }
}

void CsvReader::skip_to_heading(const KnowsName& knows) {
  constexpr std::size_t kMostTitleLines = 20;
  constexpr std::size_t kLongestHeading = 1 << 16;
  std::string separators = "\t,;";
  for (; lines_.peek() != nullptr; lines_.next()) {
    const std::optional<char> declared = declared_separator(lines_.peek()->text);
    if (declared) separators = std::string{*declared};
    if (!declared && !trim(lines_.peek()->text).empty()) break;
  }
  if (lines_.peek() == nullptr) return;
  separator_ =
      std::ranges::max(separators, {}, [&](char c) { return std::ranges::count(lines_.peek()->text, c); });
  std::size_t titles = 0;
  std::pair best{0, 0};
  for (std::size_t ahead = 0; ahead <= kMostTitleLines && lines_.peek(ahead) != nullptr; ++ahead) {
    const std::string_view line = std::string_view(lines_.peek(ahead)->text).substr(0, kLongestHeading);
    // The next lines are inside a cell.
    if (best.first > 0 && std::ranges::count(line, '"') % 2 != 0) break;
    if (const std::optional<char> declared = declared_separator(line); declared && best.first == 0)
      separators = std::string{*declared};
    for (const char separator : separators) {
      const std::pair counts = count_names(line, separator, knows);
      if (counts.first > best.first || (counts.first > 0 && ahead == titles && counts > best))
        std::tie(best, titles, separator_) = std::tuple(counts, ahead, separator);
    }
  }
  for (; titles > 0; --titles) lines_.next();
}

// Spaces count in a board, so they go only if the whole row is padded as the heading is.
void CsvReader::drop_padding(Row& row) const {
  const std::size_t columns = std::min(row.cells.size(), padding_.size());
  const auto is_padded = [&](std::size_t i) { return row.cells[i].find_first_not_of(' ') >= padding_[i]; };
  for (std::size_t i = 0; i < columns; ++i) {
    if (!is_padded(i) && !row.is_quoted[i]) return;
  }
  for (std::size_t i = 0; i < columns; ++i) {
    if (!row.is_quoted[i]) row.cells[i].erase(0, padding_[i]);
  }
}

std::optional<CsvReader::Row> CsvReader::next() {
  const auto is_heading = [&](const Row& row) {
    return row.cells.size() == heading_.cells.size() && lower_case(trim(row.cells[0])) == heading_.cells[0] &&
           names_in(row.cells) == heading_.cells;
  };
  const auto is_fence = [](const Row& row) { return row.cells.size() == 1 && row.cells[0] == "```"; };
  std::optional<Row> row = read_row();
  while (row && (is_heading(*row) || is_fence(*row))) row = read_row();
  if (!row) return row;
  drop_padding(*row);
  std::size_t filled = row->cells.size();
  while (filled > 0 && trim(row->cells[filled - 1]).empty()) --filled;
  if (filled > heading_.cells.size())
    row->fault =
        fmt::format("the row has {}, but the heading has {}; a cell with a separator in it needs quotes",
                    counted(static_cast<std::int64_t>(filled), "cell"), heading_.cells.size());
  return row;
}

std::optional<CsvReader::Row> CsvReader::read_row() {
  constexpr std::size_t kMostCells = 20'000;
  while (lines_.peek() && consists_of(lines_.peek()->text, std::string{' ', separator_})) lines_.next();
  if (!lines_.peek()) return std::nullopt;
  Row row{{""}, lines_.peek()->number};
  bool is_quoted = false;
  for (std::size_t bytes = 0;; row.cells.back() += '\n') {
    const std::optional<Line> line = lines_.next();
    if (!line) lines_.refuse(row.line, "a quote that opens here is never closed");
    const std::string& text = line->text;
    for (std::size_t i = 0; i < text.size() && row.cells.size() <= kMostCells; ++i) {
      std::string& cell = row.cells.back();
      if (is_quoted && text[i] == '"' && text[i + 1] == '"') {
        cell += text[i++];
      } else if (text[i] == '"' && (is_quoted || trim(cell).empty())) {
        if (!std::exchange(is_quoted, !is_quoted)) cell.clear();
        row.is_quoted.back() = true;
      } else if (text[i] == separator_ && !is_quoted) {
        row.cells.emplace_back();
        row.is_quoted.push_back(false);
      } else {
        cell += text[i];
      }
    }
    if ((bytes += text.size() + 1) > kMaxLineBytes + 1 || row.cells.size() > kMostCells)
      lines_.refuse(row.line, fmt::format("the row is past the limit of {} bytes or {} cells", kMaxLineBytes,
                                          kMostCells));
    if (!is_quoted) return row;
  }
}

}  // namespace levelsmith
