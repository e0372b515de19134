#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "levels/files/line_reader.h"

namespace levelsmith {

// A table with tabs, commas or semicolons between its columns, as spreadsheets and pandas write it. A cell in
// quotes may hold those, and line breaks.
class CsvReader {
 public:
  struct Row {
    std::vector<std::string> cells;
    std::int64_t line = 0;
    std::vector<bool> is_quoted{false};
    std::string fault{};  // Set if it has more cells than the heading, so that some must be cut or shifted.
  };

  // Whether a name, in lower case, is that of a column which the caller reads.
  using KnowsName = std::function<bool(std::string_view)>;

  // Of the first lines, the heading is the one with most known names, or else the first. Those above it are
  // titles, or Excel's "sep=;". Throws InputError.
  CsvReader(LineReader lines, const KnowsName& knows);

  // In lower case.
  const Row& heading() const { return heading_; }
  char separator() const { return separator_; }
  // Passes over empty rows, Markdown's closing fence, and the heading if it comes again. Throws InputError.
  std::optional<Row> next();
  const LineReader& lines() const { return lines_; }

 private:
  void skip_to_heading(const KnowsName& knows);
  std::optional<Row> read_row();
  void drop_padding(Row& row) const;

  LineReader lines_;
  char separator_ = '\t';
  Row heading_;
  std::vector<std::size_t> padding_;  // The spaces before each name of the heading.
};

}  // namespace levelsmith
