#include <algorithm>

#include "levels/files/csv.h"
#include "levels/notation/cut_boards.h"
#include "levels/records/sources.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// Each row is a record, with the heading for its keys.
class TableSource : public RecordSource {
 public:
  explicit TableSource(TextSource source) : table_(LineReader(std::move(source)), is_board_key) {}

  const TextSource& text() const override { return table_.lines().source(); }

  std::optional<Record> next(std::span<const NotationPtr> notations) override {
    const std::optional<CsvReader::Row> row = table_.next();
    if (!row) return std::nullopt;
    OrderedJson record = record_in_row(table_.heading(), *row);
    std::optional<Level> level = level_in_record(record, row->line, notations);
    return Record{level ? std::move(*level) : unreadable_level("this row has no board", row->line),
                  std::move(record)};
  }

 private:
  CsvReader table_;
};

bool opens_with_plain_heading(std::string_view opening) {
  constexpr std::size_t kLongestHeading = 2000;
  const std::string_view line = opening.substr(0, opening.find('\n'));
  const auto fits_name = [](char c) { return is_letter(c) || is_digit(c) || is_one_of(c, "_-\",;\t "); };
  // A title has a space after its comma.
  if (line.size() > kLongestHeading || !std::ranges::all_of(line, fits_name) ||
      line.find(", ") != std::string_view::npos || line.starts_with(';'))
    return false;
  return std::ranges::any_of(std::string_view(",;\t"), [&](char separator) {
    const std::vector<std::string_view> names = split(line, separator);
    return names.size() > 1 &&
           std::ranges::any_of(names, [](std::string_view name) { return is_board_key(trim(name, "\"")); });
  });
}

// Under titles, or with spaces round its names, a heading could be prose. So a board must stand below it.
bool has_boards_under_a_heading(std::string_view opening) {
  constexpr int kRowsToTry = 3;
  constexpr int kFewestTiles = 8;
  try {
    CsvReader table(LineReader(TextSource::from_memory(std::string(opening))), is_board_key);
    const std::vector<std::string>& names = table.heading().cells;
    if (names.size() < 2 || std::ranges::none_of(names, is_board_key)) return false;
    const std::vector<NotationPtr> notations = notations_for(all_games(), {});
    // A legend of the user's own fits no notation, but its rows are of one length.
    const auto is_drawn = [&](const Rows& rows) {
      const auto is_as_long = [&](const std::string& one) {
        return trim(one).size() == trim(rows[0]).size();
      };
      if (rows.size() == 1)
        return std::ranges::count_if(rows[0], is_digit) >= kFewestTiles && looks_like_board(rows, notations);
      return looks_like_board(rows, notations) || (rows.size() > 2 && std::ranges::all_of(rows, is_as_long));
    };
    std::optional<CsvReader::Row> row;
    for (int tried = 0; tried < kRowsToTry && (row = table.next()); ++tried) {
      if (row->cells.size() < 2 || !row->fault.empty()) return false;
      const std::optional<Level> cut =
          level_in_record(record_in_row(table.heading(), *row), row->line, notations);
      if (cut && is_drawn(cut->rows)) return true;
    }
  } catch (const InputError&) {
    // It breaks the rules of a table before its first board.
  }
  return false;
}

}  // namespace

OrderedJson record_in_row(const CsvReader::Row& heading, const CsvReader::Row& row) {
  OrderedJson record = OrderedJson::object();
  for (std::size_t i = 0; i < heading.cells.size(); ++i) {
    if (i >= row.cells.size() || trim(row.cells[i]).empty()) {
      record.emplace(heading.cells[i], nullptr);
    } else {
      record[heading.cells[i]] = row.cells[i];
    }
  }
  return record;
}

bool is_table(std::string_view opening) {
  return opens_with_plain_heading(opening) || has_boards_under_a_heading(opening);
}

std::unique_ptr<RecordSource> open_table(TextSource source) {
  return std::make_unique<TableSource>(std::move(source));
}

}  // namespace levelsmith
