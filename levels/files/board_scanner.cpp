#include "levels/files/board_scanner.h"

#include <algorithm>

#include "levels/files/annotations.h"
#include "levels/files/level_reader.h"
#include "levels/limits.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// Tabs have no defined width, but an indent that all rows share means nothing.
void drop_tab_indent(Rows& rows) {
  const auto indented = [](const std::string& row) { return row.starts_with('\t'); };
  while (!rows.empty() && std::ranges::all_of(rows, indented)) {
    for (std::string& row : rows) row.erase(0, 1);
  }
}

}  // namespace

RowFit BoardScanner::fit_at(std::size_t ahead) {
  const Line* line = lines_.peek(ahead);
  if (!line) return RowFit::kText;
  return is_blank_row(ahead) ? RowFit::kBeside : fit_of(line->text, syntax_);
}

bool BoardScanner::is_blank_row(std::size_t ahead) {
  const auto is_spaces = [&](std::size_t at) {
    const Line* line = lines_.peek(at);
    return line && !line->text.empty() && consists_of(line->text, " ");
  };
  if (!is_spaces(ahead) || !syntax_.has_blank_rows()) return false;
  std::size_t below = ahead;
  while (below < ahead + kMaxSide && is_spaces(below)) ++below;
  const auto vouches = [&](const std::string& row) {
    return fit_of(row, syntax_) != RowFit::kText && syntax_.takes_blank_row(lines_.peek(ahead)->text, row);
  };
  return vouches(last_row_) || (lines_.peek(below) && vouches(lines_.peek(below)->text));
}

// How many of the waiting lines are rows for sure: none, or as far as the first line that settles it.
std::size_t BoardScanner::rows_ahead(bool inside_board) {
  for (std::size_t ahead = 0; ahead <= kMaxSide; ++ahead) {
    const RowFit fit = fit_at(ahead);
    if (fit == RowFit::kCertain || (fit == RowFit::kBeside && inside_board)) return ahead + 1;
    if (fit == RowFit::kText || (fit == RowFit::kInner && !inside_board && ahead == 0)) break;
  }
  return 0;
}

// How many of the waiting lines make a Comment block.
std::size_t BoardScanner::comment_ahead() {
  return comment_length([&](std::size_t ahead) {
    const Line* line = lines_.peek(ahead);
    return line ? &line->text : nullptr;
  });
}

// A lone run of walls is a rule drawn in the notes, and a lone number above a board is its title.
bool BoardScanner::only_looks_like_a_row() {
  if (fit_at(1) != RowFit::kText) return false;
  const std::string_view line = trim(lines_.peek()->text);
  return consists_of(line, "#%?") || (parse_number<int>(line) > 0 && fit_at(2) == RowFit::kCertain);
}

std::vector<Line> BoardScanner::read_text() {
  std::vector<Line> text;
  TextAllowance allowance;
  while (lines_.peek()) {
    if (rows_ahead(false) > 0 && !only_looks_like_a_row()) break;
    const std::size_t comment = comment_ahead();
    for (std::size_t i = 0; i < std::max<std::size_t>(comment, 1); ++i) {
      Line line = lines_.next().value();
      line.is_comment = i > 0 && i + 1 < comment;
      if (!text.empty() && trim(line.text).empty() && trim(text.back().text).empty()) continue;
      allowance.count(line, lines_);
      text.push_back(std::move(line));
    }
  }
  return text;
}

// Whether the waiting line, which does not look like a row, still has the halves of one board around it.
bool BoardScanner::interrupts(const Rows& above) {
  const Line* line = lines_.peek();
  if (!line || trim(line->text).empty() || fit_at(1) < RowFit::kBeside || is_label(line->text)) return false;
  Level below;
  for (std::size_t ahead = 1; ahead <= kMaxSide && fit_at(ahead) != RowFit::kText; ++ahead)
    add_rows(below, *lines_.peek(ahead));
  return !syntax_.is_whole(above) && !syntax_.is_whole(below.rows);
}

void BoardScanner::add_rows(Level& level, const Line& line) const {
  try {
    for (std::string& row : syntax_.decode(line.text)) add_row(level, std::move(row), line.number, syntax_);
  } catch (const InputError& error) {
    lines_.refuse(line.number, error.what());
  }
}

void BoardScanner::read_board(Level& level) {
  for (std::size_t count = rows_ahead(false); count > 0;) {
    const Line line = lines_.next().value();
    if (!trim(line.text).empty()) last_row_ = line.text;
    add_rows(level, line);
    if (--count == 0) count = rows_ahead(true);
    if (count == 0 && interrupts(level.rows)) count = 1;
    if (count > 0 && syntax_.opens_board(lines_.peek()->text)) break;
  }
  last_row_.clear();
  drop_tab_indent(level.rows);
  syntax_.finish(level.rows);
}

}  // namespace levelsmith
