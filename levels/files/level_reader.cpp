#include "levels/files/level_reader.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/files/collection_reader.h"
#include "levels/game_makers/puzzlescript.h"
#include "levels/game_makers/tiled.h"
#include "levels/limits.h"
#include "levels/records/sources.h"
#include "levels/sokoban/numbered_mazes.h"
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

constexpr std::array<SokobanFormat, 4> kSokobanFormats{{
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
    {game_makers::is_puzzlescript,
     [](TextSource source, const Expectation& expected) {
       return game_makers::read_puzzlescript(LineReader(std::move(source)), expected.legend);
     },
     true},
}};

std::unique_ptr<LevelReader> choose_reader(TextSource& source, std::span<const Rules* const> games,
                                           const Expectation& expected) {
  constexpr std::size_t kEnoughToTell = 8192;
  while (source.waiting().size() < kEnoughToTell && source.read_more()) {
  }
  const std::string_view opening = source.waiting().substr(0, kEnoughToTell);
  if (is_json(opening) && !game_makers::is_tiled(opening))
    return read_records(open_json(std::move(source)), games, expected);
  if (is_table(opening)) return read_records(open_table(std::move(source)), games, expected);
  const auto* format =
      std::ranges::find_if(kSokobanFormats, [&](const SokobanFormat& one) { return one.opens(opening); });
  if (format == kSokobanFormats.end()) return read_collection(LineReader(std::move(source)), games, expected);
  if (std::ranges::count(games, &sokoban::rules()) == 0)
    source.refuse({}, fmt::format("its format holds only Sokoban, not {}", games.front()->name()));
  if (expected.legend && !format->takes_legend && expected.legend->name != named_legends().front().name)
    source.refuse({}, "its format has symbols of its own, so it takes no --legend");
  return format->read(std::move(source), expected);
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

std::optional<Defect> find_foreign_mark(std::string_view mark, const Rules& rules,
                                        std::span<const Rules* const> games) {
  const std::string name = lower_case(mark);
  const auto is_named = [&](std::string_view game) { return name.starts_with(game); };
  if (is_named(rules.name())) return std::nullopt;
  const bool is_ours = std::ranges::any_of(games, [&](const Rules* game) { return name == game->name(); });
  if (!is_ours && std::ranges::none_of(std::array{"hexoban", "trioban", "octoban", "multiban"}, is_named))
    return std::nullopt;
  return Defect{fmt::format("it is marked as a level of {}, not of {}", printable(mark), rules.name())};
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
