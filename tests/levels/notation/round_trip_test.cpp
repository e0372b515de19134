#include <rapidcheck.h>

#include "tests/helpers/brute_force.h"
#include "tests/levels/reading.h"

namespace levelsmith::testing {

template <class Items>
auto any_one_of(const Items& items) {
  return items[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, items.size()))];
}

// With a ragged outline now and then, and nothing on a goal unless the legend can say so.
Level level_for(const CellLegend& legend, std::int64_t index) {
  Random random(*rc::gen::resize(100, rc::gen::arbitrary<std::uint32_t>()));
  Level level;
  level.index = index;
  level.title = any_one_of(Rows{"One", "0 0 0", "101", "www", "+ + +", "[1, 2]", "Part: two", "#_#"});
  level.records = {{"lurd", true}};
  do {
    level.rows = random_sokoban(random, random.between(3, 8), random.between(2, 8), random.between(1, 2));
    if (random.chance(0.3) && !legend.lacks_outer_wall) level.rows.insert(level.rows.begin(), "  ###");
  } while (sokoban::rules().find_defect(level.rows) ||
           !std::ranges::all_of(join(level.rows, ""), [&](char plain) { return legend.write(plain); }));
  if (legend.lacks_outer_wall)
    level.rows = sokoban::playing_area(Board(level.rows, sokoban::kLegend)).rows(sokoban::kLegend);
  return level;
}

void check_legend_round_trip(const CellLegend& legend) {
  const Layout layout = any_one_of(kLayouts);
  const std::string format = any_one_of(Rows{"sok", "xsb", "json", "jsonl", "csv"});
  const std::vector<Level> levels{level_for(legend, 1), level_for(legend, 2)};
  const std::string text = written_as(
      format, {&sokoban::rules(), {}, "", {.boxoban_side = {}, .notation = SokobanNotation(legend, layout)}},
      levels);
  RC_LOG() << text;
  // Only CSV has no place to name its legend.
  const bool is_named = format == "csv" || *rc::gen::arbitrary<bool>();
  const Reading reading = is_named ? read_in_legend(text, legend.name) : read_file(text);
  RC_ASSERT(reading.levels.size() == levels.size());
  RC_ASSERT(!find_note(reading.header, "Legend"));
  for (std::size_t i = 0; i < levels.size(); ++i) {
    RC_ASSERT(reading.levels[i].rows == levels[i].rows);
    RC_ASSERT(format == "csv" || reading.levels[i].title == levels[i].title);
    if (format != "csv" && format != "xsb") RC_ASSERT(reading.levels[i].records.at(0).moves == "lurd");
  }
}

class LegendRoundTrip : public ::testing::TestWithParam<const char*> {};

TEST_P(LegendRoundTrip, KeepsTheLevelsInEveryLayoutAndFormat) {
  // NOLINTNEXTLINE(concurrency-mt-unsafe): tests have one thread
  setenv("RC_PARAMS", "seed=1 max_success=150", 0);
  EXPECT_TRUE(rc::check([] { check_legend_round_trip(parse_legend(GetParam())); }));
}

INSTANTIATE_TEST_SUITE_P(Legends, LegendRoundTrip,
                         ::testing::Values("xsb", "gym", "ragen", "textarena", "reasoning-gym", "lmgame",
                                           "letslogic", "pcg-benchmark", "w.Abhf", "# &B.X%", "1,0,4,2,3",
                                           "wall,floor,me,box,goal",
                                           "\u2588\u00b7\u263a\u25a1\u25cb\u25a0\u263b"),
                         [](const auto& tested) { return std::to_string(tested.index); });

TEST(LegendWriter, RefusesWhatTheLegendCannotSay) {
  Level level;
  level.rows = rows_of("######|#@*$.#|######");
  const auto written_in = [&](const char* legend, Layout layout) {
    return refusal([&] {
      written_as("sok",
                 {&sokoban::rules(),
                  {},
                  "",
                  {.boxoban_side = {}, .notation = SokobanNotation(parse_legend(legend), layout)}},
                 {level});
    });
  };
  EXPECT_CONTAINS(written_in("w.Abh", Layout::kPacked), "no symbol for the '*' at row 2, column 3");
  EXPECT_CONTAINS(written_in("1,0,2,3,4,11", Layout::kPacked), "cannot be told apart");
}

}  // namespace levelsmith::testing
