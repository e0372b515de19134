#include <algorithm>

#include "levels/files/csv.h"
#include "levels/records/sources.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// Each row is a record, with the heading for its keys.
class TableSource : public RecordSource {
 public:
  explicit TableSource(TextSource source) : table_(LineReader(std::move(source))) {}

  const TextSource& text() const override { return table_.lines().source(); }

  std::optional<Record> next(std::span<const NotationPtr> notations) override {
    const std::optional<CsvReader::Row> row = table_.next();
    if (!row) return std::nullopt;
    const std::vector<std::string>& keys = table_.heading().cells;
    OrderedJson record = OrderedJson::object();
    for (std::size_t i = 0; i < std::min(keys.size(), row->cells.size()); ++i) {
      if (trim(row->cells[i]).empty()) {
        record.emplace(lower_case(keys[i]), nullptr);
      } else {
        record[keys[i]] = row->cells[i];
      }
    }
    std::optional<Level> level = level_in_record(record, row->line, notations);
    return Record{level ? std::move(*level) : unreadable_level("this row has no board", row->line),
                  std::move(record)};
  }

 private:
  CsvReader table_;
};

}  // namespace

bool is_table(std::string_view opening) {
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

std::unique_ptr<RecordSource> open_table(TextSource source) {
  return std::make_unique<TableSource>(std::move(source));
}

}  // namespace levelsmith
