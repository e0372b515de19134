#include "levels/walk.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/limits.h"
#include "levels/run_length.h"
#include "levels/snakes.h"
#include "support/text.h"

namespace levelsmith {

namespace {

// "Up, up || left" as "uul". Nothing if there is another word, or no word or separator at all.
std::optional<std::string> letters_for_words(std::string_view lowered) {
  constexpr std::array<std::string_view, 4> kWords{"left", "up", "right", "down"};
  constexpr std::string_view kSeparators = " \t,;|->[]\"'.";
  std::string letters;
  bool is_spelt = is_one_of(',', lowered);
  for (lowered = trim(lowered, kSeparators); !lowered.empty();) {
    const std::string_view word = lowered.substr(0, lowered.find_first_of(kSeparators));
    const auto* known = std::ranges::find_if(
        kWords, [&](std::string_view way) { return word == way || word == way.substr(0, 1); });
    if (known == kWords.end()) return std::nullopt;
    letters += word[0];
    is_spelt = is_spelt || word.size() > 1;
    lowered = trim(lowered.substr(word.size()), kSeparators);
  }
  return is_spelt ? std::optional(letters) : std::nullopt;
}

}  // namespace

Cell after_step(Cell cell, char letter) {
  constexpr std::array<Cell, 8> kOffsets{
      {{0, -1}, {-1, 0}, {0, 1}, {1, 0}, {-1, -1}, {-1, 1}, {1, -1}, {1, 1}}};
  const Cell offset = kOffsets[std::ranges::find(kWalkLetters, letter) - kWalkLetters.begin()];
  return {cell.row + offset.row, cell.column + offset.column};
}

bool is_squeezed(const Board& board, Cell from, Cell to, PieceSet solid) {
  return from.row != to.row && from.column != to.column && board.has_any({from.row, to.column}, solid) &&
         board.has_any({to.row, from.column}, solid);
}

std::vector<Cell> safe_region(const Board& board) {
  const bool has_snakes = board.count(Piece::kSnake) > 0;
  const auto walkable = [&](Cell cell) {
    return !board.has_any(cell, kBlocksSight) && !(has_snakes && watcher(board, cell));
  };
  const Cell player = board.find(Piece::kPlayer)[0];
  return walkable(player) ? board.flood(player, walkable) : std::vector{player};
}

bool is_walk(std::string_view line, std::string_view letters) {
  const std::string lowered = lower_case(line);
  // One word alone is more likely prose, and a semicolon opens a remark.
  if (!trim(line).starts_with(';') && letters_for_words(lowered).value_or("").size() > 1) return true;
  return lowered.find_first_of(letters) != std::string::npos &&
         consists_of(lowered, std::string(letters) + "0123456789()[]{}* \t");
}

Replay replay_walk(std::string_view moves, const PlayMove& play) {
  std::string packed = lower_case(moves);
  packed = letters_for_words(packed).value_or(packed);
  std::erase_if(packed, [](char c) { return is_one_of(c, " \t*"); });
  const std::optional<std::string> letters =
      expand_runs(packed, kMaxSolutionMoves, fmt::format("{} moves in a solution", kMaxSolutionMoves));
  Replay replay;
  if (!letters) {
    replay.fault = "a count or bracket in the moves is incomplete";
    return replay;
  }
  for (const char letter : *letters) {
    if (const std::string fault = play(letter, replay); !fault.empty()) {
      replay.stop_at(replay.moves + 1, {&letter, 1}, fault);
      break;
    }
    ++replay.moves;
  }
  return replay;
}

std::string exposure(const Board& board, Cell player) {
  const std::optional<Cell> snake = watcher(board, player);
  return snake ? fmt::format("the snake at {} sees the player at {}", describe(*snake), describe(player))
               : "";
}

Replay seen_at_the_start(const std::string& seen, const Rows& rows, std::string_view moves) {
  return {.fault = "at the start " + seen, .moves_played = "", .position = moves.empty() ? rows : Rows{}};
}

RowFit fit_damaged_row(std::string_view line, char wall, std::string_view symbols) {
  line = trim(line);
  if (line.empty() || line.front() == ';' || !is_one_of(wall, line)) return RowFit::kText;
  int known = 0;
  int foreign = 0;
  int word = 0;
  int longest_word = 0;
  for (const char c : line) {
    const bool continuation = (c & 0xc0) == 0x80;
    const bool is_known = is_one_of(c, symbols);
    known += is_known && c != ' ';
    foreign += !is_known && !continuation;
    word = is_letter(c) ? word + 1 : 0;
    longest_word = std::max(longest_word, word);
  }
  const bool framed = line.size() > 2 && line.front() == wall && line.back() == wall;
  const bool mostly_symbols = known > foreign && longest_word < 4;
  if (mostly_symbols) return framed ? RowFit::kCertain : RowFit::kBeside;
  return line.front() == wall || line.back() == wall ? RowFit::kInner : RowFit::kText;
}

}  // namespace levelsmith
