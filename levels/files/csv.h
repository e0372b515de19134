#pragma once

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
  };

  // The first line that is not blank is the heading.
  explicit CsvReader(LineReader lines);

  // In lower case.
  const Row& heading() const { return heading_; }
  char separator() const { return separator_; }
  // Passes over empty rows. Throws InputError.
  std::optional<Row> next();
  const LineReader& lines() const { return lines_; }

 private:
  LineReader lines_;
  char separator_ = '\t';
  Row heading_;
};

}  // namespace levelsmith
