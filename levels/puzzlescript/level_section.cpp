#include "levels/puzzlescript/level_section.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "levels/files/annotations.h"
#include "levels/limits.h"
#include "levels/puzzlescript/rules.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

constexpr std::string_view kMessageWord = "message";

bool is_message(const CodeLine& line) {
  return lower_case(line.code.substr(0, kMessageWord.size())) == kMessageWord;
}

bool is_row(const CodeLine& line) {
  return !consists_of(line.lead, "=") && !is_message(line);
}

}  // namespace

LevelSection::LevelSection(Source& source) : source_(source), line_(source.next(Source::Part::kLevels)) {
  read_to_board();
}

void LevelSection::add_comments(const CodeLine& line, bool touches_board, Level& level) {
  constexpr std::array<std::string_view, 5> kSuiteKeys{"Format", "Game", "Grader", "Seed", "Options"};
  for (const std::string& comment : line.comments) {
    if (trim(comment).empty()) continue;
    const Note note = note_in(comment);
    const std::string key = lower_case(note.key);
    if (levels_read_ == 0 && !touches_board && std::ranges::count(kSuiteKeys, note.key) > 0) {
      header_.push_back(note);
    } else if (!touches_board || !line.code.empty()) {
      level.notes.push_back({"", printable(trim(comment))});
    } else if (key == "title") {
      level.title = note.value;
    } else if ((key == "solution" || key == "saved game") &&
               (note.key == "Solution" || rules().is_moves(note.value))) {
      level.records.push_back({note.value, key == "solution", line.number});
    } else {
      level.notes.push_back(note);
    }
  }
}

void LevelSection::read_to_board() {
  std::vector<CodeLine> comments;
  const auto settle = [&](bool touches_board) {
    for (const CodeLine& line : std::exchange(comments, {})) add_comments(line, touches_board, coming_);
  };
  for (TextAllowance allowance; line_ && !is_row(*line_); line_ = source_.next(Source::Part::kLevels)) {
    allowance.count({line_->text, line_->number}, source_.lines());
    comments.push_back(*line_);
    if (line_->is_blank || !line_->code.empty()) settle(false);
    if (!is_message(*line_)) continue;
    coming_.title = printable(trim(line_->code.substr(kMessageWord.size())));
    coming_.notes.push_back({std::string(kMessageKey), coming_.title});
  }
  settle(line_.has_value());
}

std::optional<Level> LevelSection::next() {
  constexpr std::array<std::string_view, 5> kForkCommands{"section", "goto", "level", "link", "title"};
  if (!line_) return std::nullopt;
  Level level = std::exchange(coming_, {});
  level.index = ++levels_read_;
  for (TextAllowance allowance; line_ && !line_->is_blank && !is_message(*line_);
       line_ = source_.next(Source::Part::kLevels)) {
    allowance.count({line_->text, line_->number}, source_.lines());
    add_comments(*line_, true, level);
    if (!is_row(*line_)) continue;
    const std::vector<std::string> words = words_in(lower_case(line_->lead));
    if (words.size() > 1 && std::ranges::count(kForkCommands, words[0]) > 0)
      source_.refuse(line_->number,
                     fmt::format("PuzzleScript's levels have no '{}'; its forks are not read", words[0]));
    if (level.rows.size() == kMaxSide || characters_of(line_->lead).size() > kMaxSide)
      source_.refuse(line_->number, kBoardTooLarge);
    level.rows.push_back(line_->lead);
    level.row_lines.push_back(line_->number);
  }
  read_to_board();
  for (Note& note : line_ ? Notes{} : std::move(coming_.notes)) {
    if (note.key == kMessageKey) note.key = kLastMessageKey;
    level.notes.push_back(std::move(note));
  }
  return level;
}

}  // namespace levelsmith::puzzlescript
