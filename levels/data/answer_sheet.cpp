#include "levels/data/answer_sheet.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "levels/data/prompt.h"
#include "levels/notation/cut_boards.h"
#include "levels/number_grid.h"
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

bool holds_a_level(std::string_view key) {
  return is_board_key(key) || is_prompt_key(key);
}

// A table's cell may have JSON on lines of its own.
bool opens_with_heading(std::string_view opening) {
  std::string line(opening.substr(0, opening.find('\n')));
  std::ranges::replace_if(
      line, [](char c) { return is_one_of(c, ";\t"); }, ',');
  return !is_one_of('{', line) && std::ranges::any_of(split(line, ','), [](std::string_view name) {
    return holds_a_level(trim(name, " \""));
  });
}

bool has_a_prompt(const OrderedJson& record) {
  const auto fields = record.items();
  return std::any_of(fields.begin(), fields.end(),
                     [](const auto& field) { return is_prompt_key(field.key()); });
}

std::string quoted_names(const std::vector<std::string>& names) {
  return printable("\"" + join(names, "\", \"") + "\"");
}

}  // namespace

AnswerSheet::AnswerSheet(TextSource source, std::span<const Rules* const> games, Expectation expected,
                         AnswerOptions answers)
    : games_(games.begin(), games.end()),
      expected_(std::move(expected)),
      notations_(notations_for(games, expected_)),
      answers_(std::move(answers)) {
  constexpr std::size_t kEnoughToTell = 1 << 16;
  while (source.waiting().size() < kEnoughToTell && source.read_more()) {
  }
  const std::string_view opening = source.waiting().substr(0, kEnoughToTell);
  if (has_a_record_a_line(opening) && !opens_with_heading(opening)) {
    lines_.emplace(std::move(source));
  } else if (is_json(opening)) {
    document_ = open_json(std::move(source), [named = answers_.field](const OrderedJson& value) {
      if (!value.is_object() || !has_a_prompt(value)) return false;
      const AnswerField field = find_answer(value, named);
      return field.value != nullptr || !field.rivals.empty();
    });
  } else {
    table_.emplace(LineReader(std::move(source)), [&](std::string_view name) {
      return !name.empty() && (holds_a_level(name) || is_answer_key(name, answers_.field));
    });
    if (std::ranges::none_of(table_->heading().cells, holds_a_level))
      table_->lines().refuse(
          {},
          R"(no records found: give JSON Lines, JSON or a table, with a level and an "answer" in each record)");
  }
}

bool AnswerSheet::read_record(Submission& submission) {
  if (document_) {
    std::optional<Record> record = document_->next(notations_);
    if (!record) return false;
    submission.line = record->level.row_lines[0];
    submission.record = std::move(record->value);
    if (submission.record.is_null() && record->level.damage) submission.error = record->level.damage->cause;
  } else if (table_) {
    const std::optional<CsvReader::Row> row = table_->next();
    if (!row) return false;
    submission.line = row->line;
    submission.record = record_in_row(table_->heading(), *row);
    submission.error = row->fault;
  } else {
    std::optional<Line> line;
    while ((line = lines_->next()) && (trim(line->text).empty() || line->text.starts_with("```"))) {
    }
    if (!line) return false;
    submission.line = line->number;
    try {
      submission.record = parse_json(line->text);
    } catch (const InputError& error) {
      submission.error = error.what();
    }
  }
  return true;
}

std::optional<Submission> AnswerSheet::next() {
  Submission submission;
  if (!read_record(submission)) return std::nullopt;
  if (!submission.error.empty()) return submission;
  try {
    if (!submission.record.is_object()) throw InputError("this is not a whole JSON object");
    const AnswerField field = find_answer(submission.record, answers_.field);
    read_level(submission, field.value);
    if (field.value == nullptr && submission.error.empty())
      throw InputError(fmt::format(R"(there is no "{}"; name the answer's field with --answer-field{})",
                                   printable(field.name),
                                   field.rivals.empty() ? "" : ", such as " + quoted_names(field.rivals)));
    if (field.value != nullptr) submission.answer = *field.value;
    if (submission.error.empty()) tell_of(field, submission.line);
  } catch (const InputError& error) {
    submission.error = error.what();
  }
  return submission;
}

void AnswerSheet::tell_of(const AnswerField& field, std::int64_t line) {
  const bool is_guessed = answers_.field.empty() && field.name != "answer";
  if ((field.rivals.empty() && !is_guessed) || std::exchange(has_told_of_field_, true)) return;
  const TextSource& source = document_ ? document_->text()
                             : table_  ? table_->lines().source()
                                       : lines_->source();
  if (is_guessed) return source.inform("the answers are taken from " + quoted_names({field.name}));
  source.warn(line,
              fmt::format(R"("answer" is judged, but beside {} it may be the reference; to judge the model, )"
                          "give --answer-field {}",
                          quoted_names(field.rivals), printable(field.rivals[0])));
}

bool AnswerSheet::try_notation(const Level& cut, Submission& submission) const {
  std::vector<Level> levels = translate_cut(cut, *notation_);
  const std::optional<Defect> defect =
      levels.size() == 1 ? notation_->rules().defect_of(levels[0]) : Defect{"there is more than one board"};
  submission.error = defect ? "the level is invalid: " + defect->cause : "";
  if (!defect) submission.level = std::move(levels[0]);
  return !defect;
}

// `prose` is what stands under a board's key, which may be a prompt too.
Level AnswerSheet::board_of_prompt(const Submission& submission, const OrderedJson* answer,
                                   std::optional<Level> prose) const {
  std::vector<Rows> boards = boards_in_prose(prose ? join(prose->rows, "\n") : "", notations_);
  if (boards.empty()) boards = boards_in_prompts(submission.record, answer, answers_.joins_turns, notations_);
  if (boards.empty() && prose) return std::move(*prose);
  if (boards.empty())
    throw InputError(
        R"(there is no level, under a key such as "board", "grid" or "level", or alone in a "prompt")");
  if (boards.size() > 1)
    throw InputError(
        R"(the prompt has several boards; give the level under "board", or --turns if they follow the moves of a chat)");
  Level level;
  level.rows = std::move(boards[0]);
  level.row_lines.assign(level.rows.size(), submission.line);
  return level;
}

void AnswerSheet::read_level(Submission& submission, const OrderedJson* answer) {
  const OrderedJson& record = submission.record;
  std::optional<Level> cut = level_in_record(record, submission.line, notations_);
  const bool is_in_prompt = !cut || std::ranges::any_of(cut->rows, is_prose);
  if (is_in_prompt) cut = board_of_prompt(submission, answer, std::move(cut));
  const std::string game = string_at(record, "game");
  const std::string hints = game + "|" + string_at(record, "legend") + "|" + string_at(record, "rules");
  // Any grid of numbers is valid in some game, so there a valid board shows nothing.
  const bool is_telling =
      notation_ && (!game.empty() || games_.size() == 1 || notation_->rules().name() != "deeptrip");
  if (std::exchange(hints_, hints) != hints || !is_telling || !try_notation(*cut, submission)) {
    const std::optional<Choice> stated = stated_notation(record, games_, expected_);
    notation_ = nullptr;
    notation_ = (stated ? *stated : detect_record_notation(record, {&*cut, 1}, games_, expected_)).notation;
    if (!try_notation(*cut, submission)) return;
  }
  if (const auto mark = find_foreign_mark({{"Game", game}}, notation_->rules(), all_games()))
    throw InputError(mark->cause);
  submission.rules = &notation_->rules();
  // Any puzzle may be drawn in numbers, and its prompt may set any goal.
  if (is_in_prompt && game.empty() && games_.size() > 1 &&
      dynamic_cast<const NumberRules*>(submission.rules) != nullptr)
    throw InputError("the prompt has a grid of numbers; name its game with --game");
  submission.variant = variant_of({{"Rules", string_at(record, "rules")}});
  submission.variant.script = script_in(record, games_, expected_);
  if (const std::optional<std::string> goal = goal_in(record, *notation_))
    submission.variant.tile_goal = *goal;
}

}  // namespace levelsmith
