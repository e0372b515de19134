#include <rapidcheck.h>

#include <set>

#include "tests/helpers/brute_force.h"
#include "tests/levels/reading.h"
#include "tests/verify/numbers.h"

namespace levelsmith::testing {

// Text made to look like everything that it is not.
std::string tricky_text() {
  const std::vector<std::string> words{
      "#",       "####", "@$.",      "5#|",    "ULURU",    "Dull",         "1",       "2 3",    "1:2",
      "%%",      "A",    "Solution", "Title:", "Comment:", "Comment-End:", "Level 4", ";",      "::",
      "//",      "'",    "\"",       "<L>",    "&",        "{\"",          "\u00e9",  "\u5173", "---",
      "Maze: 1", "XXX",  " ",        " ",      "Bob"};
  std::string text;
  for (int i = *rc::gen::inRange(1, 4); i > 0; --i) text += *rc::gen::resize(100, rc::gen::elementOf(words));
  return trim(text).empty() ? "x" : std::string(trim(text));
}

Level tricky_level(const Rules& rules, std::int64_t index) {
  Random random(*rc::gen::resize(100, rc::gen::arbitrary<std::uint32_t>()));
  Level level;
  level.index = index;
  level.title = tricky_text();
  level.rows = random_sokoban(random, random.between(3, 8), random.between(3, 8), 2);
  if (random.chance(0.2)) level.rows.insert(level.rows.begin(), {" #*#", ""});
  if (&rules == &maze::rules()) level.rows = rows_of("%%%%|%A K|%O  E");
  if (&rules == &tiles::rules())
    level.rows = random_tiles(random, random.between(1, 4), random.between(1, 4)).rows();
  if (&rules == &deeptrip::rules()) level.rows = random_colours(random, 3, random.between(1, 3), 6).rows();
  if (random.chance(0.5)) level.notes.push_back({"Author", tricky_text()});
  for (int i = random.between(0, 3); i > 0; --i)
    level.notes.push_back({random.chance(0.5) ? "" : "Remark", tricky_text()});
  const bool shifts = &rules == &deeptrip::rules();
  if (random.chance(0.5))
    level.records.push_back(
        {shifts ? "1:2 3:1" : "rRd", true, 0, random.chance(0.5) ? "Best solution 3/1" : ""});
  if (random.chance(0.5)) level.records.push_back({shifts ? "2:2" : "2(lu)", false});
  return level;
}

// A note may come back as a remark, or prose as a key and a value, so they are compared by their letters.
std::multiset<std::string> letters_of(const Notes& notes) {
  std::multiset<std::string> all;
  for (const Note& note : notes) {
    std::string text = note.text();
    std::erase_if(text, [](char c) { return is_one_of(c, "; "); });
    if (!text.starts_with("Game:")) all.insert(text);
  }
  return all;
}

auto fields_of(const std::vector<MoveRecord>& records) {
  std::vector<std::tuple<std::string, bool, std::string>> fields;
  for (const MoveRecord& record : records)
    fields.emplace_back(record.moves, record.claims_to_solve, record.heading);
  return fields;
}

void check_round_trip(const Format& format) {
  const Rules& rules =
      format.name == "slc" ? sokoban::rules() : **rc::gen::resize(100, rc::gen::elementOf(fixed_rules()));
  const Notes header{{"Collection", tricky_text()}, {"Author", tricky_text()}, {"", tricky_text()}};
  std::vector<Level> levels;
  for (int i = *rc::gen::inRange(1, 4); i > 0; --i)
    levels.push_back(tricky_level(rules, std::ssize(levels) + 1));
  const std::string text = written_as(format.name, {&rules, header, ""}, levels);
  RC_LOG() << text;

  const Reading reading = read_file(text);
  RC_ASSERT(reading.rules->name() == rules.name());
  RC_ASSERT(find_note(reading.header, "Collection").value_or("") == header[0].value);
  if (format.keeps & Format::kFileNotes) RC_ASSERT(letters_of(reading.header) == letters_of(header));
  RC_ASSERT(reading.levels.size() == levels.size());
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const Level& copy = reading.levels[i];
    RC_ASSERT(copy.rows == levels[i].rows);
    RC_ASSERT(copy.title == levels[i].title);
    RC_ASSERT(find_note(copy.notes, "Author").value_or("") ==
              find_note(levels[i].notes, "Author").value_or(""));
    if (format.keeps & Format::kNotes) RC_ASSERT(letters_of(copy.notes) == letters_of(levels[i].notes));
    if (format.keeps & Format::kMoves) RC_ASSERT(fields_of(copy.records) == fields_of(levels[i].records));
  }
}

class RoundTrip : public ::testing::TestWithParam<const char*> {};

TEST_P(RoundTrip, KeepsAllThatTheFormatHasAPlaceFor) {
  // NOLINTNEXTLINE(concurrency-mt-unsafe): tests have one thread
  setenv("RC_PARAMS", "seed=1 max_success=1000", 0);
  EXPECT_TRUE(rc::check([] { check_round_trip(*std::ranges::find(formats(), GetParam(), &Format::name)); }));
}

INSTANTIATE_TEST_SUITE_P(Formats, RoundTrip, ::testing::Values("sok", "xsb", "slc", "jsonl", "json"),
                         [](const auto& tested) { return tested.param; });

TEST(RoundTripOfBoxoban, KeepsTheLevel) {
  Random random(1);
  int kept = 0;
  for (int i = 0; i < 300; ++i) {
    Level level;
    level.rows = random_sokoban(random, random.between(3, 8), random.between(3, 8), 2);
    if (!consists_of(join(level.rows, ""), "#@$. ")) continue;
    const Level copy = read_levels(written_as("boxoban", {&sokoban::rules(), {}, ""}, {level})).at(0);
    EXPECT_EQ(join(copy.rows, "").size(), 100U);
    EXPECT_EQ(sokoban::rules().canonical(copy.rows, {}), sokoban::rules().canonical(level.rows, {}));
    ++kept;
  }
  EXPECT_GT(kept, 50);
}

TEST(TextWriter, RefusesABoardThatWouldReadBackAsAnother) {
  Level level;
  level.rows = {"#####", "#@$.#\n\n#####", "#####"};
  EXPECT_CONTAINS(refusal([&] {
                    written_as("sok", {&sokoban::rules(), {}, ""}, {level});
                  }),
                  "would not read back");
}

}  // namespace levelsmith::testing
