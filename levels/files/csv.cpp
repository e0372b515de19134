#include "levels/files/csv.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "levels/limits.h"
#include "support/text.h"

namespace levelsmith {

CsvReader::CsvReader(LineReader lines) : lines_(std::move(lines)) {
  while (lines_.peek() && (trim(lines_.peek()->text).empty() || lines_.peek()->text.starts_with("sep=")))
    lines_.next();
  if (!lines_.peek()) return;
  const std::string& first = lines_.peek()->text;
  separator_ =
      std::ranges::max(std::array{'\t', ',', ';'}, {}, [&](char c) { return std::ranges::count(first, c); });
  heading_ = next().value_or(Row{});
  for (std::string& name : heading_.cells) name = lower_case(trim(name));
}

std::optional<CsvReader::Row> CsvReader::next() {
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
      } else if (text[i] == separator_ && !is_quoted) {
        row.cells.emplace_back();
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
