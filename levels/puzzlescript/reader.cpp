#include <fmt/format.h>

#include <deque>
#include <utility>

#include "levels/limits.h"
#include "levels/notation/sokoban_notation.h"
#include "levels/puzzlescript/as_sokoban.h"
#include "levels/puzzlescript/files.h"
#include "levels/puzzlescript/level_section.h"
#include "levels/puzzlescript/parser.h"
#include "levels/puzzlescript/position.h"
#include "levels/puzzlescript/rules.h"
#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

// The official engine cuts a row to the length of the first, or repeats its last symbol.
void settle_board(const Script& script, const Source& source, Level& level) {
  const std::size_t width = characters_of(level.rows[0]).size();
  for (std::size_t row = 1; row < level.rows.size(); ++row) {
    std::vector<std::string_view> letters = characters_of(level.rows[row]);
    if (letters.size() == width) continue;
    source.warn(level.row_lines[row],
                fmt::format("this row is {} to the length of the first, as PuzzleScript does",
                            letters.size() < width ? "drawn out" : "cut"));
    letters.resize(width, std::string_view(letters.back()));
    level.rows[row] = join(letters, "");
  }
  level.damage = find_position_defect(script, level.rows);
}

class GameReader : public LevelReader {
 public:
  GameReader(LineReader lines, bool has_sections, std::span<const Rules* const> games,
             const Expectation& expected)
      : source_(std::move(lines)), script_(expected.script), is_map_(expected.is_map) {
    const bool may_be_sokoban = std::ranges::count(games, &sokoban::rules()) > 0 && !script_;
    may_be_own_ = std::ranges::count(games, &puzzlescript::rules()) > 0;
    if (has_sections) read_sections(may_be_sokoban, expected);
    section_.emplace(source_);
    own_header_ = header_;
    own_header_.insert(own_header_.end(), section_->header().begin(), section_->header().end());
    if (script_ && may_be_sokoban && (!may_be_own_ || find_note(own_header_, "Game") != "puzzlescript"))
      roles_ = sokoban_roles(*script_);
    if (script_ && !roles_ && !may_be_own_)
      source_.refuse({},
                     "this game does not play as Sokoban does. To read its levels as Sokoban all the same, "
                     "give --legend");
    if (script_) {
      take_note(own_header_, "Game");
      own_header_.insert(own_header_.end(), {{"Game", "puzzlescript"}, {"Rules", text_for(*script_)}});
    }
    read_ahead(expected.may_mix_games);
  }

  const Rules& rules() const override { return is_sokoban_ ? sokoban::rules() : puzzlescript::rules(); }
  const Notes& header() const override { return is_sokoban_ ? header_ : own_header_; }

  std::optional<Level> next() override {
    if (waiting_.empty() && !read_level()) return std::nullopt;
    Level level = std::move(waiting_.front());
    waiting_.pop_front();
    std::optional<Level> plain = by_legend_ ? in_legend(level)
                                 : roles_   ? as_sokoban(*script_, *roles_, level)
                                            : std::nullopt;
    if (!plain && !may_be_own_)
      (plain = level)->damage =
          Defect{"it is no valid level of Sokoban; leave out --game to judge it by its own rules"};
    is_sokoban_ = plain.has_value();
    if (!plain) return level;
    std::erase_if(plain->notes,
                  [](const Note& note) { return note.key.empty() || note.key.starts_with(kMessageKey); });
    return plain;
  }

 private:
  void read_sections(bool may_be_sokoban, const Expectation& expected) {
    const Sections sections(source_);
    for (const auto& [key, setting] : {std::pair{"Collection", "title"}, {"Author", "author"}}) {
      if (const std::string credit = credit_in(sections, setting); !credit.empty())
        header_.push_back({key, credit});
    }
    const bool is_excerpt = !sections.has("rules") && !sections.has("winconditions");
    if (may_be_sokoban && (expected.legend || is_excerpt)) {
      CellLegend legend = expected.legend ? *expected.legend : legend_by_names(sections);
      for (CellLegend::Spelling& spelling : legend.spellings) spelling.symbol = lower_case(spelling.symbol);
      by_legend_.emplace(std::move(legend), Layout::kPacked, SokobanNotation::Reading{false, true});
    } else if (!script_) {
      script_ = std::make_shared<Script>(parse_script(sections, source_));
    }
  }

  // Unless games may mix, one level that is not Sokoban's keeps all under their own rules.
  void read_ahead(bool may_mix_games) {
    if (!read_level()) source_.refuse({}, "no level found under LEVELS");
    while (roles_ && may_be_own_ && !may_mix_games) {
      if (!as_sokoban(*script_, *roles_, waiting_.back())) roles_.reset();
      if (!read_level()) break;
    }
    is_sokoban_ = by_legend_ || (roles_ && (!may_be_own_ || as_sokoban(*script_, *roles_, waiting_.front())));
    if (is_sokoban_) source_.lines().source().inform("read as Sokoban in PuzzleScript");
  }

  bool read_level() {
    std::optional<Level> level = section_->next();
    if (!level) return false;
    if (script_) settle_board(*script_, source_, *level);
    if (script_ && is_map_)
      level->damage = find_position_defect(*script_, with_open_cells_filled(*script_, level->rows));
    waiting_.push_back(std::move(*level));
    return true;
  }

  Level in_legend(Level level) const {
    for (std::string& row : level.rows) row = lower_case(row);
    try {
      by_legend_->translate(level);
    } catch (const InputError& error) {
      source_.refuse(level.row_lines[0], error.what());
    }
    return level;
  }

  Source source_;
  std::shared_ptr<const Script> script_;
  bool is_map_;
  std::optional<SokobanNotation> by_legend_;  // In place of a script.
  std::optional<std::vector<PieceSet>> roles_;
  std::optional<LevelSection> section_;
  std::deque<Level> waiting_;
  Notes header_;
  Notes own_header_;
  bool may_be_own_ = false;
  bool is_sokoban_ = false;
};

class ScriptNotation : public ForeignNotation {
 public:
  explicit ScriptNotation(std::shared_ptr<const Script> script) : script_(std::move(script)) {}

  const Rules& rules() const override { return puzzlescript::rules(); }
  std::string describe() const override { return "PuzzleScript"; }
  bool is_native() const override { return true; }
  RowFit fit(std::string_view line) const override {
    return line.empty() || find_position_defect(*script_, {std::string(line.substr(0, kMaxSide))})
               ? RowFit::kText
               : RowFit::kCertain;
  }
  void translate(Level& level) const override { level.damage = find_position_defect(*script_, level.rows); }

 private:
  std::shared_ptr<const Script> script_;
};

}  // namespace

std::unique_ptr<LevelReader> read_game(LineReader lines, bool has_sections,
                                       std::span<const Rules* const> games, const Expectation& expected) {
  return std::make_unique<GameReader>(std::move(lines), has_sections, games, expected);
}

std::shared_ptr<const Script> read_script(TextSource source) {
  Source text{LineReader(std::move(source))};
  const Sections sections(text);
  if (!sections.has("objects")) text.refuse({}, "this is no PuzzleScript game: it has no section OBJECTS");
  Script script = parse_script(sections, text);
  LevelSection section(text);
  while (std::optional<Level> level = section.next()) {
    settle_board(script, text, *level);
    if (!level->damage) script.levels.push_back(std::move(*level));
  }
  return std::make_shared<Script>(std::move(script));
}

NotationPtr notation_of(std::shared_ptr<const Script> script) {
  return std::make_shared<ScriptNotation>(std::move(script));
}

}  // namespace levelsmith::puzzlescript
