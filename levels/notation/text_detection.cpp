#include "levels/notation/text_detection.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/files/annotations.h"
#include "levels/files/board_scanner.h"
#include "levels/files/level_reader.h"
#include "levels/limits.h"
#include "levels/maze/rules.h"
#include "levels/notation/container.h"
#include "levels/notation/evidence.h"
#include "levels/notation/plausibility.h"
#include "levels/sokoban/hexoban.h"
#include "levels/sokoban/rules.h"
#include "levels/tiles/rules.h"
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
  if (std::ranges::none_of(sample.lines,
                           [&](const Line& line) { return found.notation->may_be_row(line.text); }))
    return found;
  try {
    LineReader lines(sample.lines);
    BoardScanner scanner(lines, found.notation->syntax());
    std::size_t rows = 0;
    for (scanner.read_text(); lines.peek() && rows < kMostRows; scanner.read_text()) {
      Level board;
      scanner.read_board(board);
      if (!lines.peek() && !sample.is_all && !found.boards.empty()) break;  // The sample may have cut it.
      containers()[container].drop_indent(board.rows, *found.notation);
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

Circumstances circumstances_of(const Sample& sample, bool is_game_named, const Expectation& expected) {
  Circumstances found = circumstances_for(is_game_named, expected);
  for (const Line& line : sample.lines) {
    found.letters += std::ranges::count_if(line.text, is_letter);
    // A program that solves the 8 puzzle has much text around its one board, and names the puzzle.
    if (!found.likely_game && lower_case(line.text).find("puzzle") != std::string::npos)
      found.likely_game = &tiles::rules();
  }
  return found;
}

std::ptrdiff_t count_sound(const Interpretation& reading) {
  return std::ranges::count_if(reading.boards, [&](const Level& board) {
    return plausibility_of(board, reading.notation->rules(), false) == Plausibility::kSound;
  });
}

// One level of a Hexoban collection may happen to be valid on squares too.
void refuse_hexoban(const Interpretation& on_squares, const LineReader& lines) {
  const auto is_staggered = [](const Level& board) { return sokoban::is_staggered(board.rows); };
  const auto is_hexoban = [](const Level& board) {
    return sokoban::is_staggered(board.rows) && sokoban::rules().defect_of(board);
  };
  const std::vector<Level>& boards = on_squares.boards;
  const auto first = std::ranges::find_if(boards, is_hexoban);
  if (first != boards.end() && 2 * std::ranges::count_if(boards, is_staggered) > std::ssize(boards))
    lines.refuse(first->row_lines[0], sokoban::kStaggeredRows);
}

// Most files are plainly in a game's own notation. With a `Game:` note, even a single row of tiles is.
NotationPtr find_plain(const Sample& sample, std::span<const Rules* const> games, bool has_game_note,
                       const Circumstances& circumstances, const LineReader& lines) {
  std::vector<Interpretation> readings;
  for (const Rules* game : games) {
    if (!has_game_note && game != &sokoban::rules() && game != &maze::rules()) continue;
    Interpretation found = interpret(sample, native_notation(*game), 0);
    if (game == &sokoban::rules()) refuse_hexoban(found, lines);
    const auto is_valid = [&](const Level& board) { return !game->defect_of(board); };
    if (count_sound(found) > 0 ? explains_file(found, circumstances)
                               : has_game_note && std::ranges::any_of(found.boards, is_valid))
      readings.push_back(std::move(found));
  }
  if (readings.empty()) return nullptr;
  NotationPtr best = std::ranges::max_element(readings, {}, count_sound)->notation;
  for (const Interpretation& other : readings) {
    if (other.notation == best ||
        std::ranges::none_of(other.boards, [](const Level& board) { return board.rows.size() > 2; }))
      continue;
    lines.source().warn(
        other.boards[0].row_lines[0],
        fmt::format("a file holds one game, so what looks like {} is taken for notes; {} reads it",
                    other.notation->describe(), other.notation->option()));
  }
  return best;
}

void refuse_pddl(const Sample& sample, const LineReader& lines) {
  for (const Line& line : sample.lines) {
    std::string text = lower_case(line.text);
    std::erase(text, ' ');
    if (text.starts_with("(define(problem") || text.starts_with("(define(domain") ||
        trim(text).starts_with("(:init"))
      lines.refuse(line.number,
                   "this is PDDL, of which only a board in a comment is read, and it has no valid one");
  }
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
    const Circumstances circumstances = circumstances_of(sample, possible.size() == 1, expected);
    if (!expected.describes_sokoban()) {
      if (const NotationPtr plain = find_plain(sample, possible, has_game_note, circumstances, lines))
        return {plain};
    }
    // No board of numbers would account for so long a preface.
    if (most_lines == kLongSample && !circumstances.is_game_named)
      std::erase_if(possible,
                    [](const Rules* game) { return game != &sokoban::rules() && game != &maze::rules(); });
    const std::vector<Interpretation> all = interpret_all(sample, notations_for(possible, expected));
    const auto decides = [&](const Interpretation& one) {
      const bool is_of_numbers = dynamic_cast<const NumberRules*>(&one.notation->rules()) != nullptr;
      return (count_sound(one) > 0 || (is_of_numbers && !circumstances.is_game_named)) &&
             explains_file(one, circumstances);
    };
    const bool is_last = sample.is_all || sample.lines.size() < most_lines || most_lines == kLongSample;
    if (std::ranges::none_of(all, decides)) {
      if (!is_last) continue;
      refuse_pddl(sample, lines);
    }
    if (all.empty() && expected.legend)
      lines.refuse({}, "no level found in the legend " + expected.legend->name);
    if (all.empty()) return {.notation = native_notation(*possible.front()), .is_blind = true};
    try {
      return choose_interpretation(all, circumstances);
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
