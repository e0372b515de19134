#include "levels/records/reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "levels/notation/cut_boards.h"
#include "levels/records/record_notation.h"
#include "levels/suite.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

class RecordReader : public LevelReader {
 public:
  RecordReader(std::unique_ptr<RecordSource> source, std::span<const Rules* const> games,
               const Expectation& expected)
      : source_(std::move(source)), notations_(notations_for(games, expected)) {
    if (!read_record())
      source_->text().refuse(
          {}, R"(no level found: no record has a board, under a key such as "board", "grid" or "map")");
    const std::int64_t line = records_[0].level.row_lines[0];
    try {
      header_ = header_in_record(records_[0].value);
      if (const auto script = script_in(records_[0].value, games, expected)) {
        std::erase_if(header_, [](const Note& note) { return note.key == "Rules"; });
        header_ = with_variant(std::move(header_), {.script = script});
        if (!expected.script) script_text_ = string_at(records_[0].value, "rules");
      }
    } catch (const InputError& error) {
      source_->text().refuse(line, error.what());
    }
    choose_notation(games, expected);
    try {
      goal_ = goal_in(records_[0].value, *notation_);
    } catch (const InputError& error) {
      source_->text().refuse(line, error.what());
    }
    if (goal_ && !find_note(header_, "Rules"))
      std::ranges::copy(notes_of({.tile_goal = *goal_}), std::back_inserter(header_));
  }

  const Rules& rules() const override { return notation_->rules(); }
  const Notes& header() const override { return header_; }

  std::optional<Level> next() override {
    if (levels_.empty() && (!records_.empty() || read_record())) {
      translate(records_.front());
      records_.pop_front();
    }
    if (levels_.empty()) return std::nullopt;
    Level level = std::move(levels_.front());
    levels_.pop_front();
    level.index = ++levels_read_;
    return level;
  }

 private:
  bool read_record() {
    std::optional<Record> record = source_->next(notations_);
    if (record) records_.push_back(std::move(*record));
    return record.has_value();
  }

  void choose_notation(std::span<const Rules* const> games, const Expectation& expected) {
    constexpr std::size_t kSample = 8;
    const auto sample = [&] {
      while (records_.size() < kSample && read_record()) {
      }
      std::vector<Level> cuts;
      for (const Record& record : records_) cuts.push_back(record.level);
      return cuts;
    };
    const std::optional<Choice> stated = stated_notation(records_[0].value, games, expected);
    const std::vector<Level> cuts = stated ? std::vector<Level>{} : sample();
    try {
      const Choice choice =
          stated ? *stated
                 : detect_record_notation(records_[0].value, cuts, games, expected, source_->other_values());
      notation_ = choice.notation;
      source_->text().inform(choice.remark);
    } catch (const InputError& error) {
      source_->text().refuse({}, error.what());
    }
  }

  void translate(Record& record) {
    const std::int64_t line = record.level.row_lines[0];
    std::optional<Defect> mark = find_foreign_mark(
        {{"Game", string_at(record.value, "game")}, {"Variant", string_at(record.value, "variant")}}, rules(),
        all_games());
    if (!mark && script_text_ && !record.level.damage && string_at(record.value, "rules") != script_text_)
      mark = Defect{"its rules differ from the first board's; a file has one set of rules"};
    try {
      if (!mark && !record.level.damage && goal_in(record.value, *notation_) != goal_)
        mark = Defect{"its goal differs from the first board's; a file has one goal"};
      for (Level& level : translate_cut(std::move(record.level), *notation_)) {
        if (mark) level.damage = mark;
        levels_.push_back(std::move(level));
      }
    } catch (const InputError& error) {
      source_->text().refuse(line, error.what());
    }
  }

  std::unique_ptr<RecordSource> source_;
  std::vector<NotationPtr> notations_;
  NotationPtr notation_;
  Notes header_;
  std::optional<std::string> goal_;
  std::optional<std::string> script_text_;
  std::deque<Record> records_;
  std::deque<Level> levels_;
  std::int64_t levels_read_ = 0;
};

}  // namespace

std::unique_ptr<LevelReader> read_records(std::unique_ptr<RecordSource> source,
                                          std::span<const Rules* const> games, const Expectation& expected) {
  return std::make_unique<RecordReader>(std::move(source), games, expected);
}

}  // namespace levelsmith
