#include <algorithm>
#include <utility>

#include "levels/game_makers/puzzlescript.h"
#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

bool is_section(std::string_view lowered) {
  return std::ranges::count(
             std::array{"objects", "legend", "sounds", "collisionlayers", "rules", "winconditions", "levels"},
             lowered) > 0;
}

// What follows the keyword that opens the line, if it does.
std::optional<std::string> after_keyword(std::string_view line, std::string_view keyword) {
  line = trim(line);
  if (lower_case(line.substr(0, line.find_first_of(" \t"))) != keyword) return std::nullopt;
  return printable(trim(line.substr(keyword.size())));
}

class PuzzleScriptReader : public LevelReader {
 public:
  PuzzleScriptReader(LineReader lines, std::optional<CellLegend> legend) : lines_(std::move(lines)) {
    const Sections sections = read_sections();
    if (!legend) legend = legend_of_game(sections, lines_.source());
    // The levels are matched in lower case, as the engine does.
    for (CellLegend::Spelling& spelling : legend->spellings) spelling.symbol = lower_case(spelling.symbol);
    notation_.emplace(std::move(*legend), Layout::kPacked);
    first_ = read_level();
    if (!first_) lines_.refuse({}, "no level found under LEVELS");
    lines_.source().inform("read as Sokoban in PuzzleScript");
  }

  const Rules& rules() const override { return sokoban::rules(); }
  const Notes& header() const override { return header_; }
  std::optional<Level> next() override { return first_ ? std::exchange(first_, std::nullopt) : read_level(); }

 private:
  // Without its comments, which nest in round brackets. A line of nothing else is passed over.
  std::optional<Line> next_line() {
    while (std::optional<Line> line = lines_.next()) {
      const auto opens = [&](std::string_view keyword) {
        return after_keyword(line->text, keyword).has_value();
      };
      if (depth_ == 0 && std::ranges::any_of(std::array{"message", "title", "author"}, opens)) return line;
      const bool was_blank = trim(line->text).empty();
      std::string kept;
      for (const char c : line->text) {
        depth_ += c == '(';
        if (depth_ == 0) kept += c;
        depth_ -= c == ')' && depth_ > 0;
      }
      line->text = trim(kept);
      if (was_blank || !consists_of(line->text, "=")) return line;
    }
    return std::nullopt;
  }

  Sections read_sections() {
    Sections sections;
    std::string section;
    for (TextAllowance allowance; section != "levels";) {
      const std::optional<Line> line = next_line();
      if (!line) lines_.refuse({}, "no level found: this game has no LEVELS");
      allowance.count(*line, lines_);
      const std::string lowered = lower_case(line->text);
      if (is_section(lowered)) {
        sections[section = lowered];
      } else if (!section.empty()) {
        sections[section].push_back({lowered, line->number});
      } else if (const auto title = after_keyword(line->text, "title")) {
        header_.push_back({"Collection", *title});
      } else if (const auto author = after_keyword(line->text, "author")) {
        header_.push_back({"Author", *author});
      }
    }
    return sections;
  }

  // The last message before a board is its title.
  std::optional<Level> read_level() {
    Level level;
    while (const std::optional<Line> line = next_line()) {
      const std::optional<std::string> message = after_keyword(line->text, "message");
      if (message) title_ = *message;
      if ((message || line->text.empty()) && !level.rows.empty()) break;
      if (message || line->text.empty()) continue;
      if (level.rows.empty()) level.title = std::exchange(title_, "");
      try {
        add_row(level, lower_case(line->text), line->number, *notation_);
      } catch (const InputError& error) {
        lines_.refuse(line->number, error.what());
      }
    }
    if (level.rows.empty()) return std::nullopt;
    level.index = ++levels_read_;
    translate(level);
    return level;
  }

  // Nothing moves past the edge of a board, so one that is open there has a wall.
  void translate(Level& level) const {
    Level walled = level;
    notation_->translate(level);
    const Board board(level.rows, sokoban::kLegend);
    if (level.damage || board.count(Piece::kPlayer) != 1 ||
        !sokoban::find_opening(board, board.find(Piece::kPlayer)[0]))
      return;
    CellLegend legend = *notation_->legend();
    legend.lacks_outer_wall = true;
    try {
      notation_->with_legend(std::move(legend))->translate(walled);
    } catch (const InputError& error) {
      lines_.refuse(level.row_lines[0], error.what());
    }
    level = std::move(walled);
  }

  LineReader lines_;
  Notes header_;
  std::optional<SokobanNotation> notation_;
  std::optional<Level> first_;
  std::string title_;
  std::int64_t depth_ = 0;
  std::int64_t levels_read_ = 0;
};

}  // namespace

// By two of its headings, as notes in any file could have one.
bool is_puzzlescript(std::string_view opening) {
  const std::vector<std::string_view> lines = split(opening, '\n');
  const auto has = [&](std::string_view heading) {
    return std::ranges::any_of(lines, [&](std::string_view line) {
      return trim(line).size() == heading.size() && lower_case(trim(line)) == heading;
    });
  };
  if (has("objects"))
    return has("legend") || has("background") || opening.find("\n===") != std::string_view::npos;
  return has("legend") && has("levels") && lower_case(opening).find("= player") != std::string::npos;
}

std::unique_ptr<LevelReader> read_puzzlescript(LineReader lines, const std::optional<CellLegend>& legend) {
  return std::make_unique<PuzzleScriptReader>(std::move(lines), legend);
}

}  // namespace levelsmith::game_makers
