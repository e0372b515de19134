#pragma once

#include <functional>

#include "levels/files/csv.h"
#include "levels/records/reader.h"

namespace levelsmith {

// Whether a file opens with a JSON object, or a list of them. Bare lists are read as source code is.
bool is_json(std::string_view opening);

// Whether an object is a record although it has no board.
using IsRecord = std::function<bool(const OrderedJson&)>;

// JSON Lines if the first line is a whole object, and else one document or several.
std::unique_ptr<RecordSource> open_json(TextSource source, IsRecord is_record = {});

// Levels at any depth of a document, without holding more of it than one level.
std::unique_ptr<RecordSource> open_json_document(TextSource source, IsRecord is_record = {});

// Discarded if it is malformed, and then `fault_at` is the place. Throws InputError, without the place, past
// a limit.
OrderedJson parse_json(std::string_view text, std::size_t* fault_at = nullptr);

// Whether a file is a table that has a column for boards.
bool is_table(std::string_view opening);
std::unique_ptr<RecordSource> open_table(TextSource source);
// An empty cell is null.
OrderedJson record_in_row(const CsvReader::Row& heading, const CsvReader::Row& row);

}  // namespace levelsmith
