#include "levels/records/record_notation.h"

#include <algorithm>

#include "levels/notation/cut_boards.h"
#include "levels/notation/text_detection.h"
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
  if (named != games.end()) hints.games = std::vector{*named};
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

std::optional<Choice> stated_notation(const OrderedJson& record, std::span<const Rules* const> games,
                                      const Expectation& expected) {
  if (string_at(record, "game").empty() || !field_of(record, "index").is_number() ||
      !field_of(record, "board").is_array())
    return std::nullopt;
  const Hints hints = hints_in(record, games, expected);
  if (hints.expected.legend || hints.games.size() > 1) return std::nullopt;
  Choice choice;
  choice.notation = native_notation(*hints.games.front());
  return choice;
}

Choice detect_record_notation(const OrderedJson& record, std::span<const Level> cuts,
                              std::span<const Rules* const> games, const Expectation& expected) {
  const Hints hints = hints_in(record, games, expected);
  return detect_notation_of(cuts, hints.games, hints.expected);
}

std::optional<std::string> goal_in(const OrderedJson& record, const Notation& notation) {
  if (&notation.rules() != &tiles::rules()) return std::nullopt;
  for (const char* key : {"goal", "goal_state", "target"}) {
    const std::optional<Rows> lines = lines_of_board(field_of(record, key), record);
    if (!lines) continue;
    Level cut;
    cut.rows = *lines;
    cut.row_lines = {0};
    try {
      const Level goal = translate_cut(std::move(cut), notation).front();
      if (!notation.rules().defect_of(goal)) return tiles::goal_like(goal.rows);
    } catch (const InputError&) {
      // Too large to be one.
    }
  }
  return std::nullopt;
}

}  // namespace levelsmith
