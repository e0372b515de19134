#include "levels/notation/cut_boards.h"

#include <algorithm>
#include <utility>

#include "levels/files/level_reader.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {

Rows lines_in(std::string_view text) {
  constexpr std::string_view kJoints = "\n|/";
  const auto* joint = std::ranges::find_if(kJoints, [&](char c) { return is_one_of(c, trim(text, "\r\n")); });
  Rows lines;
  for (const std::string_view line : split(text, joint == kJoints.end() ? '\n' : *joint)) {
    if (!lines.empty() || !trim(line, " \t\r").empty()) lines.emplace_back(trim_right(line, "\r"));
  }
  while (!lines.empty() && trim(lines.back()).empty()) lines.pop_back();
  return lines;
}

std::vector<Level> translate_cut(Level cut, const Notation& notation) {
  if (cut.damage) return {std::move(cut)};
  const RowSyntax& syntax = notation.syntax();
  const std::int64_t line = cut.row_lines[0];
  Rows lines = std::exchange(cut.rows, {});
  cut.row_lines.clear();
  std::vector<Level> levels;
  levels.push_back(std::move(cut));
  for (std::string& text : lines) {
    if (!levels.back().rows.empty() && syntax.opens_board(text)) levels.emplace_back();
    Rows rows = syntax.decode(text);
    // A plain row stays as it is, with any spaces at its end.
    if (rows.size() == 1 && rows[0] == trim_right(text)) rows[0] = std::move(text);
    for (std::string& row : rows) add_row(levels.back(), std::move(row), line, syntax);
  }
  for (Level& level : levels) {
    syntax.finish(level.rows);
    notation.translate(level);
  }
  return levels;
}

bool looks_like_board(const Rows& lines, std::span<const NotationPtr> notations) {
  return std::ranges::any_of(notations, [&](const NotationPtr& notation) {
    std::size_t rows = 0;
    bool is_certain = false;
    for (const std::string& line : lines) {
      const RowFit fit = notation->syntax().fit(line);
      rows += fit >= RowFit::kBeside;
      is_certain = is_certain || fit == RowFit::kCertain;
    }
    return is_certain && 3 * rows > 2 * lines.size();
  });
}

Choice detect_notation_of(std::span<const Level> cuts, std::span<const Rules* const> games,
                          const Expectation& expected, std::size_t other_values) {
  constexpr std::size_t kLettersOfAValue = 10;
  const std::vector<NotationPtr> notations = notations_for(games, expected);
  std::vector<Interpretation> all;
  for (const NotationPtr& notation : notations) {
    Interpretation one{notation};
    for (const Level& cut : cuts) {
      // The first notation stands for them all if none fits.
      if (cut.damage || (notation != notations.front() && !looks_like_board(cut.rows, {&notation, 1})))
        continue;
      try {
        std::ranges::move(translate_cut(cut, *notation), std::back_inserter(one.boards));
      } catch (const InputError&) {
        // It is past a limit, as the reader will say in its place.
      }
    }
    if (!one.boards.empty()) all.push_back(std::move(one));
  }
  Circumstances circumstances = circumstances_for(games.size() == 1, expected);
  circumstances.letters = kLettersOfAValue * other_values;
  if (!all.empty()) return choose_interpretation(all, circumstances);
  if (circumstances.is_game_named || circumstances.is_legend_named || cuts.empty())
    return {notations.front()};
  throw InputError(cuts[0].damage ? "no level found: " + cuts[0].locate(*cuts[0].damage) : "no level found");
}

}  // namespace levelsmith
