#include "levels/files/text_writer.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "levels/files/annotations.h"
#include "levels/files/board_scanner.h"
#include "levels/files/collection_reader.h"
#include "levels/notation/text_detection.h"
#include "levels/puzzlescript/files.h"
#include "levels/puzzlescript/rules.h"
#include "levels/records/sources.h"
#include "levels/sokoban/rules.h"
#include "levels/suite.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// As the opening of a file, or with other lines.
bool suggests_other_format(const std::string& line) {
  return trim(line).find_first_of("<{[") == 0 || consists_of(line, "[](){}, \t") ||
         lower_case(note_in(line).key) == "maze" || is_table(line) || lower_case(trim(line)) == "objects" ||
         lower_case(trim(line)) == "legend";
}

bool is_plain_text(const std::string& line, const RowSyntax& syntax) {
  if (fit_of(line, syntax) > RowFit::kInner || closes_comment(line) || suggests_other_format(line) ||
      lower_case(trim(line, " :")) == "solution")
    return false;
  return read_annotations({{line}}, syntax, {false, false}).notes.size() == 1;
}

std::string format_notes(const Notes& notes, const RowSyntax& syntax) {
  std::vector<std::string> lines;
  for (const Note& note : notes) lines.push_back(note.text());
  std::string text;
  for (std::size_t i = 0, comment_end = 0; i < lines.size(); ++i) {
    if (i >= comment_end)
      comment_end = i + comment_length([&](std::size_t ahead) {
                      return i + ahead < lines.size() ? &lines[i + ahead] : nullptr;
                    });
    if (trim(lines[i]).empty()) continue;
    text.append(i < comment_end || is_plain_text(lines[i], syntax) ? "" : "; ").append(lines[i]).append("\n");
  }
  return text;
}

bool reads_as_title(const std::string& line, const std::string& title, const RowSyntax& syntax) {
  return fit_of(line, syntax) == RowFit::kText && !syntax.is_moves(line) && !suggests_other_format(line) &&
         read_annotations({{line}}, syntax, {true, false, true}).coming.title == title;
}

bool reads_as_title_note(const Note& note) {
  return lower_case(note_in(note.text()).key) == "title";
}

Rows without_outer_blanks(Rows rows) {
  while (!rows.empty() && rows.back().empty()) rows.pop_back();
  rows.erase(rows.begin(), std::ranges::find_if_not(rows, &std::string::empty));
  return rows;
}

// Rows from another format can be such that text would split, drop or change them.
std::string format_board(const Rows& given, const Rules& rules) {
  Rows rows = without_outer_blanks(given);
  std::string text;
  for (std::string& row : rows) {
    if (row.empty()) row = rules.empty_row();
    text.append(row).append("\n");
  }
  const auto is_plain = [&](const std::string& row) {
    return fit_of(row, rules) == RowFit::kCertain && printable(row) == row && rules.decode(row) == Rows{row};
  };
  if (rows.size() > 1 && std::ranges::all_of(rows, is_plain)) return text;
  try {
    const auto reader = read_collection(LineReader(TextSource::from_memory(text)), native_notation(rules));
    if (reader->next().value().rows.size() == rows.size() && !reader->next()) return text;
  } catch (const InputError&) {
    // It reads as no level at all.
  }
  throw UnfitLevel("as text, this board would not read back as one; the jsonl format can hold it");
}

// A legend's symbols can be such that a row looks like a note or a remark.
std::string format_board(const Rows& board, const SokobanNotation& notation) {
  const Rows lines =
      notation.lines_of(without_outer_blanks(board).empty() ? board : without_outer_blanks(board));
  std::string text = join(lines, "\n") + "\n";
  LineReader reader(TextSource::from_memory(text));
  BoardScanner scanner(reader, notation);
  Level copy;
  if (scanner.read_text().empty()) scanner.read_board(copy);
  if (copy.rows == lines) return text;
  throw UnfitLevel(
      "as text in this legend, this board would not read back as one; the jsonl format can hold it");
}

class TextWriter : public LevelWriter {
 public:
  TextWriter(const Collection& collection, OutputFile& file, bool is_brief)
      : rules_(*collection.rules),
        notation_(collection.options.notation),
        syntax_(notation_ ? notation_->syntax() : rules_),
        file_(file),
        is_brief_(is_brief) {
    Notes header = collection.header;
    if (is_brief) std::erase_if(header, [](const Note& note) { return part_of(note) == Format::kNotes; });
    // Or notes that look like another game's rows could mislead a reader.
    if ((!is_brief || &rules_ != &sokoban::rules()) && find_note(header, "Game") != rules_.name())
      header.insert(header.begin(), {"Game", std::string(rules_.name())});
    if (notation_) header.insert(header.begin(), {"Legend", legend_note_for(*notation_->legend())});
    file_.write(format_notes(header, syntax_));
    is_first_line_ = header.empty();
  }

  void write(const Level& level) override {
    Notes notes = level.notes;
    if (is_brief_) std::erase_if(notes, [](const Note& note) { return part_of(note) != Format::kAuthors; });
    const std::string mark = is_brief_ ? "; " : "";
    std::string title_line = mark + level.title;
    if (level.title.empty() || !reads_as_title(title_line, level.title, syntax_) ||
        std::ranges::any_of(notes, reads_as_title_note)) {
      title_line = fmt::format("{}Level {}", mark, level.index);
      if (!level.title.empty()) notes.insert(notes.begin(), {"Title", level.title});
    }
    file_.write(
        fmt::format("{}{}\n\n{}{}", std::exchange(is_first_line_, false) ? "" : "\n", title_line,
                    notation_ ? format_board(level.rows, *notation_) : format_board(level.rows, rules_),
                    format_notes(notes, syntax_)));
    for (const MoveRecord& record : level.records) {
      if (!is_brief_ && !trim(record.moves).empty()) write_record(record);
    }
  }

 private:
  void write_record(const MoveRecord& record) {
    const std::string moves = printable(record.moves);
    const bool is_sound = rules_.is_moves(moves);
    std::string heading = record.claims_to_solve ? "Solution" : "Saved game";
    if (is_sound && !record.heading.empty() && fit_of(record.heading, syntax_) == RowFit::kText)
      heading = record.heading;
    file_.write(
        fmt::format("\n{}\n{}{}\n", heading, is_sound || is_plain_text(moves, syntax_) ? "" : "; ", moves));
    file_.write(format_notes(record.notes, syntax_));
  }

  const Rules& rules_;
  std::optional<SokobanNotation> notation_;
  const RowSyntax& syntax_;
  OutputFile& file_;
  bool is_brief_;
  bool is_first_line_;
};

// A board in a designer's own legend means nothing without its game.
std::unique_ptr<LevelWriter> open_text(const Collection& collection, OutputFile& file, bool is_brief) {
  if (collection.rules == &puzzlescript::rules()) return puzzlescript::open_game(collection, file);
  return std::make_unique<TextWriter>(collection, file, is_brief);
}

}  // namespace

std::unique_ptr<LevelWriter> open_sok(const Collection& collection, OutputFile& file) {
  return open_text(collection, file, false);
}

std::unique_ptr<LevelWriter> open_xsb(const Collection& collection, OutputFile& file) {
  return open_text(collection, file, true);
}

}  // namespace levelsmith
