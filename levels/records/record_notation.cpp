#include "levels/records/record_notation.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/files/level_reader.h"
#include "levels/notation/cut_boards.h"
#include "levels/notation/text_detection.h"
#include "levels/puzzlescript/files.h"
#include "levels/puzzlescript/rules.h"
#include "levels/tiles/rules.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

struct Hints {
  std::vector<const Rules*> games;
  Expectation expected;
};

Hints hints_in(const OrderedJson& record, std::span<const Rules* const> games, const Expectation& expected) {
  Hints hints{{games.begin(), games.end()}, expected};
  const auto named = std::ranges::find(games, lower_case(trim(string_at(record, "game"))), &Rules::name);
  if (named != games.end() && !expected.amends_legend()) hints.games = std::vector{*named};
  if (!expected.legend && hints.games.front()->name() == "sokoban")
    hints.expected.legend = legend_in_note(string_at(record, "legend"));
  if (field_of(record, "map").is_string() && !field_of(record, "width").is_null())
    hints.expected.likely_legend = "letslogic";
  return hints;
}

}  // namespace

std::string string_at(const OrderedJson& record, std::string_view key) {
  const OrderedJson& value = field_of(record, key);
  return value.is_string() ? value.get<std::string>() : "";
}

std::shared_ptr<const puzzlescript::Script> script_in(const OrderedJson& record,
                                                      std::span<const Rules* const> games,
                                                      const Expectation& expected) {
  const bool is_named = lower_case(string_at(record, "game")) == "puzzlescript" || games.size() == 1;
  if (expected.script || !is_named || std::ranges::count(games, &puzzlescript::rules()) == 0)
    return expected.script;
  if (string_at(record, "rules").empty())
    throw InputError(R"(a board of PuzzleScript needs its "rules", or --rules)");
  return puzzlescript::script_for(string_at(record, "rules"));
}

std::optional<Choice> stated_notation(const OrderedJson& record, std::span<const Rules* const> games,
                                      const Expectation& expected) {
  if (const auto script = script_in(record, games, expected))
    return Choice{puzzlescript::notation_of(script)};
  if (string_at(record, "game").empty() || !field_of(record, "index").is_number() ||
      !field_of(record, "board").is_array())
    return std::nullopt;
  const Hints hints = hints_in(record, games, expected);
  if (hints.expected.describes_sokoban() || hints.games.size() > 1) return std::nullopt;
  Choice choice;
  choice.notation = native_notation(*hints.games.front());
  return choice;
}

Choice detect_record_notation(const OrderedJson& record, std::span<const Level> cuts,
                              std::span<const Rules* const> games, const Expectation& expected,
                              std::size_t other_values) {
  const Hints hints = hints_in(record, games, expected);
  return detect_notation_of(cuts, hints.games, hints.expected, other_values);
}

std::optional<std::string> goal_in(const OrderedJson& record, const Notation& notation) {
  if (&notation.rules() != &tiles::rules()) return std::nullopt;
  for (const char* key :
       {"goal", "goal_state", "goal_board", "target", "target_state", "final", "final_state", "end"}) {
    const OrderedJson& value = field_of(record, key);
    if (value.is_null() || value.is_boolean()) continue;
    if (std::ranges::count(tiles::kUsualGoals, string_at(record, key)) > 0)
      return tiles::goal_named(string_at(record, key));
    Level cut = unreadable_level("it is no list of numbers", 0);
    if (const std::optional<Rows> lines = lines_of_board(value, record)) {
      cut.rows = *lines;
      cut.damage.reset();
    }
    const Level goal = translate_cut(std::move(cut), notation).front();
    const std::optional<Defect> defect = notation.rules().defect_of(goal);
    if (!defect) return tiles::goal_like(goal.rows);
    // The other keys have other uses too.
    if (std::string_view(key).starts_with("goal") || value.is_array())
      throw InputError(fmt::format("its \"{}\" is no board of tiles: {}", key, defect->cause));
  }
  return std::nullopt;
}

}  // namespace levelsmith
