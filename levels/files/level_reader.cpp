#include "levels/files/level_reader.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/files/collection_reader.h"
#include "levels/game_makers/tiled.h"
#include "levels/limits.h"
#include "levels/puzzlescript/files.h"
#include "levels/puzzlescript/rules.h"
#include "levels/puzzlescript/source.h"
#include "levels/records/sources.h"
#include "levels/sokoban/numbered_mazes.h"
#include "levels/sokoban/outline.h"
#include "levels/sokoban/rules.h"
#include "levels/sokoban/slc.h"
#include "levels/suite.h"
#include "support/text.h"

namespace levelsmith {
namespace {

struct SokobanFormat {
  bool (*opens)(std::string_view opening);
  std::unique_ptr<LevelReader> (*read)(TextSource, const Expectation&);
  bool takes_legend;
};

constexpr std::array<SokobanFormat, 3> kSokobanFormats{{
    {game_makers::is_tiled,
     [](TextSource source, const Expectation& expected) {
       return game_makers::read_tiled(std::move(source), expected.legend);
     },
     true},
    {sokoban::is_slc,
     [](TextSource source, const Expectation&) { return sokoban::read_slc(std::move(source)); }, false},
    {sokoban::is_numbered_mazes,
     [](TextSource source, const Expectation&) {
       return sokoban::read_numbered_mazes(LineReader(std::move(source)));
     },
     false},
}};

// Gives each open level of another reader an outer wall.
class WalledReader : public LevelReader {
 public:
  explicit WalledReader(std::unique_ptr<LevelReader> inner) : inner_(std::move(inner)) {}

  const Rules& rules() const override { return inner_->rules(); }
  const Notes& header() const override { return inner_->header(); }
  std::optional<Level> next() override {
    std::optional<Level> level = inner_->next();
    try {
      if (level) sokoban::close_outline(*level);
    } catch (const InputError& error) {
      level->damage = Defect{error.what()};
    }
    return level;
  }

 private:
  std::unique_ptr<LevelReader> inner_;
};

std::string_view opening_of(TextSource& source, std::size_t bytes) {
  while (source.waiting().size() < bytes && source.read_more()) {
  }
  return source.waiting().substr(0, bytes);
}

// Its first section may stand below a long comment.
bool opens_as_puzzlescript(TextSource& source, std::size_t enough_to_tell) {
  constexpr std::size_t kLongestPrelude = 1 << 18;
  const std::string first = lower_case(trim(opening_of(source, enough_to_tell), " \t\n").substr(0, 6));
  return puzzlescript::is_puzzlescript(
      opening_of(source, first.starts_with('(') || first == "title " ? kLongestPrelude : enough_to_tell));
}

Expectation with_legend_amended(Expectation expected, bool takes_legend, const TextSource& source) {
  if (expected.legend && !takes_legend && expected.legend->name != named_legends().front().name)
    source.refuse({}, "its format has symbols of its own, so it takes no --legend");
  if (!expected.also.empty() && !(takes_legend && expected.legend))
    source.refuse({}, takes_legend ? "in its format, --also needs a --legend to add to"
                                   : "its format has symbols of its own, so it takes no --also");
  if (expected.legend) expected.legend = with_spellings(*expected.legend, expected.also);
  return expected;
}

std::unique_ptr<LevelReader> choose_reader(TextSource& source, std::span<const Rules* const> games,
                                           const Expectation& expected) {
  constexpr std::size_t kEnoughToTell = 8192;
  const bool is_game = opens_as_puzzlescript(source, kEnoughToTell);
  const std::string_view opening = opening_of(source, kEnoughToTell);
  if (is_json(opening) && !game_makers::is_tiled(opening))
    return read_records(open_json(std::move(source)), games, expected);
  if (is_table(opening)) return read_records(open_table(std::move(source)), games, expected);
  const auto* format =
      std::ranges::find_if(kSokobanFormats, [&](const SokobanFormat& one) { return one.opens(opening); });
  const bool takes_script = std::ranges::count(games, &puzzlescript::rules()) > 0;
  if (expected.script || (is_game && format == kSokobanFormats.end())) {
    if (!takes_script && std::ranges::count(games, &sokoban::rules()) == 0)
      source.refuse({}, fmt::format("it is a PuzzleScript game, not {}", games.front()->name()));
    const Expectation amended = with_legend_amended(expected, true, source);
    return puzzlescript::read_game(LineReader(std::move(source)), is_game, games, amended);
  }
  if (takes_script && games.size() == 1)
    source.refuse({}, "it is no PuzzleScript game; for boards without their game, give --rules");
  if (format == kSokobanFormats.end()) return read_collection(LineReader(std::move(source)), games, expected);
  if (std::ranges::count(games, &sokoban::rules()) == 0)
    source.refuse({}, fmt::format("its format holds only Sokoban, not {}", games.front()->name()));
  const Expectation amended = with_legend_amended(expected, format->takes_legend, source);
  std::unique_ptr<LevelReader> reader = format->read(std::move(source), amended);
  return expected.edge_is_wall ? std::make_unique<WalledReader>(std::move(reader)) : std::move(reader);
}

}  // namespace

std::unique_ptr<LevelReader> open_levels(TextSource source, std::span<const Rules* const> games,
                                         const Expectation& expected) {
  const std::string name = source.name();
  std::unique_ptr<LevelReader> reader = choose_reader(source, games, expected);
  if (const std::optional<std::string> format = unreadable_format(reader->header()))
    throw InputError(fmt::format("{}: this version of Levelsmith cannot read '{}'", name, *format));
  return reader;
}

std::optional<Defect> find_foreign_mark(const Notes& notes, const Rules& rules,
                                        std::span<const Rules* const> games) {
  constexpr std::array kRelatives{"hexoban", "hexaban", "trioban", "octoban", "multiban"};
  for (const std::string_view key : {"Game", "Variant"}) {
    const std::string mark = find_note(notes, key).value_or("");
    const std::string name = lower_case(trim(mark));
    const bool is_ours =
        key == "Game" && name != rules.name() && std::ranges::count(games, name, &Rules::name) > 0;
    if (is_ours || std::ranges::any_of(kRelatives, [&](const char* game) { return name.starts_with(game); }))
      return Defect{
          fmt::format("it is marked as a level of {}, not of {}", printable(trim(mark)), rules.name())};
  }
  return std::nullopt;
}

void add_row(Level& level, std::string row, std::int64_t line, const RowSyntax& syntax) {
  if (level.rows.size() == kMaxSide || syntax.width_of(trim_right(row)) > kMaxSide)
    throw InputError(std::string(kBoardTooLarge));
  if (syntax.width_of(row) > kMaxSide) row.resize(trim_right(row).size());  // Only blanks are lost.
  level.rows.push_back(std::move(row));
  level.row_lines.push_back(line);
}

Level unreadable_level(std::string cause, std::int64_t line) {
  Level level;
  level.rows = {""};
  level.row_lines = {line};
  level.damage = Defect{std::move(cause)};
  return level;
}

}  // namespace levelsmith
