#include "levels/data/answer_sheet.h"

#include <algorithm>
#include <utility>

#include "levels/notation/cut_boards.h"
#include "levels/records/record_notation.h"
#include "levels/records/sources.h"
#include "levels/suite.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// Its first lines may be broken, and so long that only their openings are at hand.
bool has_a_record_a_line(std::string_view opening) {
  const std::vector<std::string_view> lines = split(opening, '\n');
  const auto opens_a_record = [](std::string_view line) {
    return line.starts_with('{') && is_one_of('"', line);
  };
  const auto first = std::ranges::find_if(lines, opens_a_record);
  if (first == lines.end() || trim(opening, " \t\n").starts_with('[')) return false;
  return std::ranges::count_if(lines, opens_a_record) > 1 || lines.size() == 1 || trim(*first).ends_with('}');
}

}  // namespace

AnswerSheet::AnswerSheet(TextSource source, std::span<const Rules* const> games, Expectation expected)
    : games_(games.begin(), games.end()),
      expected_(std::move(expected)),
      notations_(notations_for(games, expected_)) {
  constexpr std::size_t kEnoughToTell = 1 << 16;
  while (source.waiting().size() < kEnoughToTell && source.read_more()) {
  }
  const std::string_view opening = source.waiting().substr(0, kEnoughToTell);
  if (has_a_record_a_line(opening)) {
    lines_.emplace(std::move(source));
  } else if (is_json(opening)) {
    records_ = open_json(std::move(source));
  } else if (is_table(opening)) {
    records_ = open_table(std::move(source));
  } else {
    source.refuse(
        {},
        R"(no records found: give JSON Lines, JSON or a table, with a level and an "answer" in each record)");
  }
}

std::optional<Submission> AnswerSheet::next() {
  Submission submission;
  std::optional<Line> line;
  if (lines_) {
    while ((line = lines_->next()) && trim(line->text).empty()) {
    }
    if (!line) return std::nullopt;
    submission.line = line->number;
  } else {
    std::optional<Record> record = records_->next(notations_);
    if (!record) return std::nullopt;
    submission.line = record->level.row_lines[0];
    submission.record = std::move(record->value);
  }
  try {
    if (line) submission.record = parse_json(line->text);
    if (!submission.record.is_object()) throw InputError("this is not a whole JSON object");
    read_level(submission);
  } catch (const InputError& error) {
    submission.error = error.what();
  }
  return submission;
}

bool AnswerSheet::try_notation(const Level& cut, Submission& submission) const {
  std::vector<Level> levels = translate_cut(cut, *notation_);
  const std::optional<Defect> defect =
      levels.size() == 1 ? notation_->rules().defect_of(levels[0]) : Defect{"there is more than one board"};
  submission.error = defect ? "the level is invalid: " + defect->cause : "";
  if (!defect) submission.level = std::move(levels[0]);
  return !defect;
}

void AnswerSheet::read_level(Submission& submission) {
  const OrderedJson& record = submission.record;
  const std::optional<Level> cut = level_in_record(record, submission.line, notations_);
  if (!cut) throw InputError(R"(there is no level, under a key such as "board", "grid" or "level")");
  const std::string game = string_at(record, "game");
  const std::string hints = game + "|" + string_at(record, "legend");
  // Any grid of numbers is valid in some game, so there a valid board shows nothing.
  const bool is_telling =
      notation_ && (!game.empty() || games_.size() == 1 || notation_->rules().name() != "deeptrip");
  if (std::exchange(hints_, hints) != hints || !is_telling || !try_notation(*cut, submission)) {
    const std::optional<Choice> stated = stated_notation(record, games_, expected_);
    notation_ = nullptr;
    notation_ = (stated ? *stated : detect_record_notation(record, {&*cut, 1}, games_, expected_)).notation;
    if (!try_notation(*cut, submission)) return;
  }
  if (const auto mark = find_foreign_mark(trim(game), notation_->rules(), all_games()))
    throw InputError(mark->cause);
  submission.rules = &notation_->rules();
  submission.variant = variant_of({{"Rules", string_at(record, "rules")}});
  if (const std::optional<std::string> goal = goal_in(record, *notation_))
    submission.variant.tile_goal = *goal;
}

}  // namespace levelsmith
