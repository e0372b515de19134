#include "levels/files/collection_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "levels/files/annotations.h"
#include "levels/files/board_scanner.h"
#include "levels/notation/container.h"
#include "levels/notation/text_detection.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

class CollectionReader : public LevelReader {
 public:
  CollectionReader(LineReader lines, std::span<const Rules* const> games, const Choice& choice)
      : lines_(std::move(lines)),
        games_(games.begin(), games.end()),
        notation_(choice.notation),
        container_(containers()[choice.container]),
        syntax_(notation_->syntax()),
        scanner_(lines_, syntax_) {
    if (container_.unwrap) lines_.filter_by(container_.unwrap());
    std::vector<Line> text = read_text();
    if (!lines_.peek()) refuse_as_no_level();
    lines_.source().inform(choice.remark);
    if (choice.suspect_gap)
      lines_.source().warn(choice.suspect_gap,
                           "this line ends a board; remove it if the rows around it are one board");
    titles_lead_ = has_leading_title(text);
    Annotations opening = read_annotations(std::move(text), syntax_, {true, titles_lead_, true});
    header_ = std::move(opening.notes);
    coming_ = std::move(opening.coming);
    // The levels are plain from here on.
    if (legend_in_note(find_note(header_, "Legend").value_or(""))) take_note(header_, "Legend");
    header_mark_ = find_foreign_mark(header_, rules(), games_);
    first_ = read_level();
    if (choice.is_blind && rules().defect_of(*first_)) refuse_as_no_level();
  }

  const Rules& rules() const override { return notation_->rules(); }
  const Notes& header() const override { return header_; }

  std::optional<Level> next() override {
    if (first_) return std::exchange(first_, std::nullopt);
    return lines_.peek() ? std::optional(read_level()) : std::nullopt;
  }

 private:
  [[noreturn]] void refuse_as_no_level() const {
    lines_.refuse({}, fmt::format("no {}level found; if it is Sokoban in symbols of its own, see --legend",
                                  games_.size() == 1 ? std::string(rules().name()) + " " : ""));
  }

  // The brackets around a list of rows are no title or note.
  std::vector<Line> read_text() {
    std::vector<Line> text = scanner_.read_text();
    const auto is_bracket = [](const Line& line) {
      return !line.is_comment && !trim(line.text).empty() && consists_of(line.text, "[](){}, \t");
    };
    if (!notation_->is_native()) std::erase_if(text, is_bracket);
    return text;
  }

  Level read_level() {
    Level level;
    level.index = ++levels_read_;
    scanner_.read_board(level);
    translate(level);
    std::vector<Line> text = read_text();
    const bool board_follows = lines_.peek() != nullptr;
    if (level.index == 1 && titles_lead_ &&
        find_note(read_annotations(text, syntax_, {board_follows, true}).notes, "Title")) {
      // With a title below the first board, the one above it named the set.
      titles_lead_ = false;
      std::ranges::copy(std::exchange(coming_.notes, {}), std::back_inserter(header_));
    }
    Annotations after = read_annotations(std::move(text), syntax_, {board_follows, titles_lead_});
    level.notes = std::move(coming_.notes);
    std::ranges::move(after.notes, std::back_inserter(level.notes));
    level.records = std::move(after.records);
    level.title = take_note(level.notes, "Title").value_or(level.title);
    if (level.title.empty()) level.title = coming_.title;
    coming_ = std::move(after.coming);
    const std::optional<Defect> mark = find_foreign_mark(level.notes, rules(), games_);
    if (mark || (header_mark_ && !find_note(level.notes, "Game"))) level.damage = mark ? mark : header_mark_;
    return level;
  }

  void translate(Level& level) const {
    container_.drop_indent(level.rows, *notation_);
    try {
      notation_->translate(level);
    } catch (const InputError& error) {
      lines_.refuse(level.row_lines[0], error.what());
    }
  }

  LineReader lines_;
  std::vector<const Rules*> games_;
  NotationPtr notation_;
  const Container& container_;
  const RowSyntax& syntax_;
  BoardScanner scanner_;
  bool titles_lead_ = false;
  Notes header_;
  std::optional<Defect> header_mark_;
  std::optional<Level> first_;  // Read at once, as it can settle the header.
  Annotations::Coming coming_;
  std::int64_t levels_read_ = 0;
};

}  // namespace

std::unique_ptr<LevelReader> read_collection(LineReader lines, std::span<const Rules* const> games,
                                             const Expectation& expected) {
  const Choice choice = detect_notation(lines, games, expected);
  return std::make_unique<CollectionReader>(std::move(lines), games, choice);
}

std::unique_ptr<LevelReader> read_collection(LineReader lines, NotationPtr notation) {
  const std::array game{&notation->rules()};
  return std::make_unique<CollectionReader>(std::move(lines), game, Choice{std::move(notation)});
}

}  // namespace levelsmith
