#pragma once

#include <memory>

#include "levels/files/level_reader.h"
#include "levels/records/fields.h"

namespace levelsmith {

// A level whose rows are still as they were written, and the value that it came from.
struct Record {
  Level level;
  OrderedJson value{};
};

// A container of records: JSON, JSON Lines, or a table.
class RecordSource {
 public:
  virtual ~RecordSource() = default;
  // A value that might be anything counts only if it fits one of the `notations`. Throws InputError.
  virtual std::optional<Record> next(std::span<const NotationPtr> notations) = 0;
  virtual const TextSource& text() const = 0;
  // The values so far that were neither a level nor part of one.
  virtual std::size_t other_values() const { return 0; }
};

std::unique_ptr<LevelReader> read_records(std::unique_ptr<RecordSource> source,
                                          std::span<const Rules* const> games, const Expectation& expected);

}  // namespace levelsmith
