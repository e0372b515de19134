// Any level file: it is read and judged, and what each format writes of it must read back as the same levels.

#include "gen/game.h"
#include "levels/files/formats.h"
#include "levels/files/level_reader.h"
#include "levels/suite.h"
#include "tests/fuzz/fuzz.h"

namespace levelsmith::testing {
namespace {

void check_copy(const Format& format, const Collection& collection, const std::vector<Level>& levels) {
  std::string written;
  try {
    OutputFile file([&](std::string_view piece) { written += piece; }, "copy");
    const std::unique_ptr<LevelWriter> writer = format.open(collection, file);
    for (const Level& level : levels) writer->write(level);
    writer->finish();
    file.commit();
  } catch (const UnfitLevel&) {
    return;
  }
  try {
    const std::unique_ptr<LevelReader> reader = open_levels(TextSource::from_memory(written), rules_for(""));
    insist(&reader->rules() == collection.rules, "a copy is of the same game");
    for (const Level& level : levels) {
      const Level copy = reader->next().value();
      insist(level.title.empty() || copy.title == level.title, "a copy has the same title");
      const Variant own{.script = variant_of(collection.header).script};
      insist(collection.rules->find_defect(level.rows) ||
                 collection.rules->canonical(copy.rows, own) == collection.rules->canonical(level.rows, own),
             "a copy is the same level");
    }
    insist(!reader->next(), "a copy has no more levels");
  } catch (const InputError& error) {
    throw std::logic_error(std::string("a copy is refused: ") + error.what());
  }
}

}  // namespace

// An input whose first line is "legend SYMBOLS" is read as with --legend.
void fuzz(const std::string& input) {
  constexpr std::string_view kMark = "legend ";
  const std::size_t start = input.starts_with(kMark) ? std::min(input.find('\n'), input.size()) : 0;
  Expectation expected;
  if (start > 0) expected.legend = parse_legend(input.substr(kMark.size(), start - kMark.size()));
  const std::unique_ptr<LevelReader> reader =
      open_levels(TextSource::from_memory(input.substr(start)), rules_for(""), expected);
  const Rules& rules = reader->rules();
  std::vector<Level> levels;
  while (std::optional<Level> level = reader->next()) {
    insist(!level->rows.empty() && level->rows.size() == level->row_lines.size(), "every row has its line");
    if (level->damage) continue;
    if (!rules.find_defect(level->rows))
      insist(!rules.picture(level->rows, {.script = variant_of(reader->header()).script}).ground.empty(),
             "a level can be drawn");
    level->index = std::ssize(levels) + 1;
    levels.push_back(std::move(*level));
  }
  // A file with no valid level may just as well be something else.
  if (std::ranges::all_of(levels,
                          [&](const Level& level) { return rules.find_defect(level.rows).has_value(); }))
    return;
  for (const Format& format : formats()) {
    if ((format.keeps & Format::kAuthors) != 0 && format.name != "npz")
      check_copy(format, {&rules, reader->header(), ""}, levels);
  }
}

}  // namespace levelsmith::testing
