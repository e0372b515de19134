#pragma once

#include <memory>
#include <optional>

#include "levels/files/line_reader.h"
#include "levels/records/reader.h"

namespace levelsmith {

// A record that should hold a level and somebody's answer to it.
struct Submission {  // NOLINT(bugprone-exception-escape): the JSON library's destructor allocates
  std::int64_t line = 0;
  OrderedJson record;
  std::string error;  // Why it cannot be judged. Otherwise the rest is set, and the level is valid.
  Level level;
  const Rules* rules = nullptr;
  Variant variant;
};

// Streams the records of JSON Lines, a JSON document or a table. Each stands by itself: it may have a game
// and a notation of its own, and a broken one costs no other.
class AnswerSheet {
 public:
  AnswerSheet(TextSource source, std::span<const Rules* const> games, Expectation expected);

  // Throws InputError if the file cannot be read on.
  std::optional<Submission> next();

 private:
  void read_level(Submission& submission);
  bool try_notation(const Level& cut, Submission& submission) const;

  std::vector<const Rules*> games_;
  Expectation expected_;
  std::vector<NotationPtr> notations_;
  std::optional<LineReader> lines_;
  std::unique_ptr<RecordSource> records_;  // Of a file that is not JSON Lines.
  NotationPtr notation_;                   // Of the last record, as the next is likely to have it too.
  std::string hints_;                      // The fields by which that one named it.
};

}  // namespace levelsmith
