#include "levels/notation/text_detection.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/files/annotations.h"
#include "levels/files/board_scanner.h"
#include "levels/files/level_reader.h"
#include "levels/limits.h"
#include "levels/maze/rules.h"
#include "levels/notation/container.h"
#include "levels/notation/plausibility.h"
#include "levels/sokoban/rules.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// In lines: room for the tallest board after some notes, and then for a long preface.
constexpr std::size_t kShortSample = 400;
constexpr std::size_t kLongSample = 10'000;

struct Sample {
  std::deque<Line> lines;
  bool is_all = false;
};

Sample sample_of(LineReader& lines, std::size_t most_lines) {
  constexpr std::size_t kMostBytes = 1 << 20;
  Sample sample;
  for (std::size_t bytes = 0; sample.lines.size() < most_lines && bytes < kMostBytes;) {
    const Line* line = lines.peek(sample.lines.size());
    if (line == nullptr) return {std::move(sample.lines), true};
    sample.lines.push_back({line->text.substr(0, kMostBytes), line->number});
    bytes += line->text.size();
  }
  return sample;
}

Sample unwrapped(const Sample& sample, const Container& container) {
  if (!container.unwrap) return sample;
  Sample inside{{}, sample.is_all};
  const std::unique_ptr<LineFilter> filter = container.unwrap();
  for (const Line& line : sample.lines) {
    filter->feed(line, [&](Line made) {
      if (inside.lines.size() < kLongSample) inside.lines.push_back(std::move(made));
      inside.is_all = inside.is_all && inside.lines.size() < kLongSample;
    });
  }
  return inside;
}

// The sample is already out of its container.
Interpretation interpret(const Sample& sample, NotationPtr notation, int container) {
  constexpr std::size_t kMostRows = 2 * kMaxSide;
  Interpretation found{std::move(notation), container};
  try {
    LineReader lines(sample.lines);
    BoardScanner scanner(lines, found.notation->syntax());
    std::size_t rows = 0;
    for (scanner.read_text(); lines.peek() && rows < kMostRows; scanner.read_text()) {
      Level board;
      scanner.read_board(board);
      if (!lines.peek() && !sample.is_all && !found.boards.empty()) break;  // The sample may have cut it.
      if (container > 0) drop_shared_indent(board.rows);
      found.notation->translate(board);
      rows += board.rows.size();
      found.boards.push_back(std::move(board));
    }
  } catch (const InputError&) {
    // A board is past the limits, as the reader will say in its place if the file is this game's.
    if (found.boards.empty() && found.notation->is_native() && container == 0)
      found.boards.push_back(unreadable_level(std::string(kBoardTooLarge), 1));
  }
  return found;
}

// A game's name, or a legend, in a note.
void heed_notes(const Sample& sample, std::vector<const Rules*>& games, Expectation& expected,
                bool& has_game_note) {
  for (const Line& line : sample.lines) {
    const std::optional<Note> note = parse_note(line.text);
    if (!note) continue;
    if (lower_case(note->key) == "legend" && !expected.legend &&
        std::ranges::count(games, &sokoban::rules()) > 0)
      expected.legend = legend_in_note(note->value);
    const auto named = std::ranges::find(games, lower_case(note->value), &Rules::name);
    if (lower_case(note->key) != "game" || named == games.end() || has_game_note) continue;
    games = std::vector{*named};
    has_game_note = true;
  }
}

// Most files are plainly in a game's own notation. With a `Game:` note, even a single row of tiles is.
NotationPtr find_plain(const Sample& sample, std::span<const Rules* const> games, bool has_game_note) {
  NotationPtr best;
  std::ptrdiff_t most = 0;
  for (const Rules* game : games) {
    if (!has_game_note && game != &sokoban::rules() && game != &maze::rules()) continue;
    const Interpretation found = interpret(sample, native_notation(*game), 0);
    const std::ptrdiff_t valid = std::ranges::count_if(found.boards, [&](const Level& board) {
      const Plausibility plausibility = plausibility_of(board, *game, false);
      return plausibility == Plausibility::kSound ||
             (has_game_note && !board.damage && !game->find_defect(board.rows));
    });
    if (valid > most) best = found.notation;
    most = std::max(most, valid);
  }
  return best;
}

std::vector<Interpretation> interpret_all(const Sample& sample, const std::vector<NotationPtr>& notations) {
  std::vector<Interpretation> all;
  for (int container = 0; container < std::ssize(containers()); ++container) {
    if (std::ranges::none_of(sample.lines, containers()[container].shows, &Line::text)) continue;
    const Sample inside = unwrapped(sample, containers()[container]);
    for (const NotationPtr& notation : notations) {
      if (Interpretation found = interpret(inside, notation, container); !found.boards.empty())
        all.push_back(std::move(found));
    }
  }
  return all;
}

}  // namespace

Choice detect_notation(LineReader& lines, std::span<const Rules* const> games, Expectation expected) {
  for (const std::size_t most_lines : {kShortSample, kLongSample}) {
    const Sample sample = sample_of(lines, most_lines);
    std::vector<const Rules*> possible(games.begin(), games.end());
    bool has_game_note = false;
    heed_notes(sample, possible, expected, has_game_note);
    if (const NotationPtr plain = expected.legend ? nullptr : find_plain(sample, possible, has_game_note))
      return {plain};
    const std::vector<Interpretation> all = interpret_all(sample, notations_for(possible, expected));
    const auto has_sound_board = [&](const Interpretation& one) {
      return std::ranges::any_of(one.boards, [&](const Level& board) {
        return plausibility_of(board, one.notation->rules(), false) == Plausibility::kSound;
      });
    };
    const bool is_last = sample.is_all || sample.lines.size() < most_lines || most_lines == kLongSample;
    if (!is_last && std::ranges::none_of(all, has_sound_board)) continue;
    if (all.empty() && expected.legend)
      lines.refuse({}, "no level found in the legend " + expected.legend->name);
    if (all.empty()) return {native_notation(*possible.front())};
    try {
      return choose_interpretation(all, {possible.size() == 1, expected.legend.has_value(), expected.is_map});
    } catch (const InputError& error) {
      lines.refuse({}, error.what());
    }
  }
  throw std::logic_error("the longer sample must decide");
}

std::string legend_note_for(const CellLegend& legend) {
  const bool is_named = std::ranges::count(named_legends(), legend.name, &CellLegend::name) > 0;
  return is_named ? legend.name : fmt::format("\"{}\"", legend.name);
}

std::optional<CellLegend> legend_in_note(std::string_view value) {
  const bool is_quoted = value.size() > 2 && value.front() == '"' && value.back() == '"';
  if (!is_quoted && std::ranges::count(named_legends(), value, &CellLegend::name) == 0) return std::nullopt;
  try {
    return parse_legend(is_quoted ? value.substr(1, value.size() - 2) : value);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace levelsmith
