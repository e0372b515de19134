#include "levels/records/reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "levels/notation/cut_boards.h"
#include "levels/notation/text_detection.h"
#include "levels/suite.h"
#include "levels/tiles/rules.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

std::string string_at(const OrderedJson& record, std::string_view key) {
  const OrderedJson& value = field_of(record, key);
  return value.is_string() ? value.get<std::string>() : "";
}

class RecordReader : public LevelReader {
 public:
  RecordReader(std::unique_ptr<RecordSource> source, std::span<const Rules* const> games,
               Expectation expected)
      : source_(std::move(source)), notations_(notations_for(games, expected)) {
    if (!read_record())
      source_->text().refuse(
          {}, R"(no level found: no record has a board, under a key such as "board", "grid" or "map")");
    const std::int64_t line = records_[0].level.row_lines[0];
    try {
      header_ = header_in_record(records_[0].value);
    } catch (const InputError& error) {
      source_->text().refuse(line, error.what());
    }
    choose_notation({games.begin(), games.end()}, std::move(expected));
    goal_ = goal_in(records_[0].value);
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

  void choose_notation(std::vector<const Rules*> games, Expectation expected) {
    constexpr std::size_t kSample = 8;
    const OrderedJson& first = records_[0].value;
    const auto named = std::ranges::find(games, lower_case(trim(string_at(first, "game"))), &Rules::name);
    if (named != games.end()) games = std::vector{*named};
    if (!expected.legend && games.front()->name() == "sokoban")
      expected.legend = legend_in_note(string_at(first, "legend"));
    if (field_of(first, "map").is_string() && !field_of(first, "width").is_null())
      expected.likely_legend = "letslogic";
    // What Levelsmith wrote is taken at its word.
    if (!expected.legend && !string_at(first, "game").empty() && games.size() == 1 &&
        field_of(first, "index").is_number() && field_of(first, "board").is_array()) {
      notation_ = native_notation(*games.front());
      return;
    }
    while (records_.size() < kSample && read_record()) {
    }
    std::vector<Level> cuts;
    for (const Record& record : records_) cuts.push_back(record.level);
    try {
      const Choice choice = detect_notation_of(cuts, games, expected);
      notation_ = choice.notation;
      source_->text().inform(choice.remark);
    } catch (const InputError& error) {
      source_->text().refuse({}, error.what());
    }
  }

  // A board of tiles may come with the board to reach.
  std::optional<std::string> goal_in(const OrderedJson& record) const {
    if (&rules() != &tiles::rules()) return std::nullopt;
    for (const char* key : {"goal", "goal_state", "target"}) {
      const std::optional<Rows> lines = lines_of_board(field_of(record, key), record);
      if (!lines) continue;
      Level cut;
      cut.rows = *lines;
      cut.row_lines = {0};
      try {
        const Level goal = translate_cut(std::move(cut), *notation_).front();
        if (!rules().defect_of(goal)) return tiles::goal_like(goal.rows);
      } catch (const InputError&) {
        // Too large to be one.
      }
    }
    return std::nullopt;
  }

  void translate(Record& record) {
    const std::int64_t line = record.level.row_lines[0];
    std::optional<Defect> mark =
        find_foreign_mark(trim(string_at(record.value, "game")), rules(), all_games());
    if (!mark && !record.level.damage && goal_in(record.value) != goal_)
      mark = Defect{"its goal differs from the first board's; a file has one goal"};
    try {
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
  std::deque<Record> records_;
  std::deque<Level> levels_;
  std::int64_t levels_read_ = 0;
};

}  // namespace

std::unique_ptr<LevelReader> read_records(std::unique_ptr<RecordSource> source,
                                          std::span<const Rules* const> games, Expectation expected) {
  return std::make_unique<RecordReader>(std::move(source), games, std::move(expected));
}

}  // namespace levelsmith
