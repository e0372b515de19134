#pragma once

#include <string>
#include <vector>

#include "levels/files/line_reader.h"
#include "levels/row_syntax.h"

namespace levelsmith {

// Tells the boards of a text collection from the text around them. A line that may be a damaged row stays in
// its board, so that the level is reported and not quietly cut.
class BoardScanner {
 public:
  BoardScanner(LineReader& lines, const RowSyntax& syntax) : lines_(lines), syntax_(syntax) {}

  // As far as the next board, with one blank line for a run of them.
  std::vector<Line> read_text();
  void read_board(Level& level);

 private:
  RowFit fit_at(std::size_t ahead);
  bool is_blank_row(std::size_t ahead);
  std::size_t rows_ahead(bool inside_board);
  bool only_looks_like_a_row();
  std::size_t comment_ahead();
  bool interrupts(const Rows& above);
  void add_rows(Level& level, const Line& line) const;

  LineReader& lines_;
  const RowSyntax& syntax_;
  std::string last_row_;  // The last one with a symbol, while a board is being read.
};

}  // namespace levelsmith
