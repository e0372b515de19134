#pragma once

#include <memory>
#include <optional>

#include "levels/data/answer_field.h"
#include "levels/files/csv.h"
#include "levels/files/line_reader.h"
#include "levels/records/reader.h"

namespace levelsmith {

// What the user has said about the answers.
struct AnswerOptions {
  std::string field;  // Empty for the usual one.
  bool joins_turns = false;
};

// A record that should hold a level and somebody's answer to it.
struct Submission {  // NOLINT(bugprone-exception-escape): the JSON library's destructor allocates
  std::int64_t line = 0;
  OrderedJson record;
  std::string error;  // Why it cannot be judged. Otherwise the rest is set, and the level is valid.
  OrderedJson answer;
  Level level;
  const Rules* rules = nullptr;
  Variant variant;
};

// Streams the records of JSON Lines, a JSON document or a table. Each stands by itself: it may have a game
// and a notation of its own, and a broken one costs no other.
class AnswerSheet {
 public:
  AnswerSheet(TextSource source, std::span<const Rules* const> games, Expectation expected,
              AnswerOptions answers = {});

  // Throws InputError if the file cannot be read on.
  std::optional<Submission> next();

 private:
  bool read_record(Submission& submission);
  void tell_of(const AnswerField& field, std::int64_t line);
  Level board_of_prompt(const Submission& submission, const OrderedJson* answer,
                        std::optional<Level> prose) const;
  void read_level(Submission& submission, const OrderedJson* answer);
  bool try_notation(const Level& cut, Submission& submission) const;

  std::vector<const Rules*> games_;
  Expectation expected_;
  std::vector<NotationPtr> notations_;
  AnswerOptions answers_;
  // One of these three reads the file.
  std::optional<LineReader> lines_;
  std::unique_ptr<RecordSource> document_;
  std::optional<CsvReader> table_;
  bool has_told_of_field_ = false;
  NotationPtr notation_;  // Of the last record, as the next is likely to have it too.
  std::string hints_;     // The fields by which that one named it.
};

}  // namespace levelsmith
