#include "levels/game_makers/pieces.h"

#include <algorithm>

#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

constexpr std::array<std::pair<std::string_view, PieceSet>, 5> kPieceNames{{
    {"floor ground background empty", 0},
    {"wall", set_of(Piece::kWall)},
    {"player pusher hero keeper", set_of(Piece::kPlayer)},
    {"box crate", set_of(Piece::kBox)},
    {"goal target storage", set_of(Piece::kGoal)},
}};

// Takes a piece's name, or its plural, off the front of `letters`.
std::optional<PieceSet> take_piece_name(std::string_view& letters) {
  for (const auto& [words, meant] : kPieceNames) {
    for (const std::string_view word : split(words, ' ')) {
      if (!letters.starts_with(word)) continue;
      letters.remove_prefix(word.size());
      if (letters == (word == "box" ? "es" : "s")) letters = "";
      return meant;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<PieceSet> pieces_named(std::string_view name) {
  // "Box on goal" and "CrateOnTarget" name two.
  std::optional<PieceSet> pieces;
  const std::string lowered = lower_case(name);
  for (const auto& [words, meant] : kPieceNames) {
    const auto is_in_name = [&](std::string_view word) { return lowered.find(word) != std::string::npos; };
    if (std::ranges::any_of(split(words, ' '), is_in_name)) pieces = pieces.value_or(0) | meant;
  }
  return pieces;
}

std::optional<PieceSet> pieces_of_class(std::string_view name) {
  std::string joined = lower_case(trim_right(name, "0123456789 _-.#"));
  std::erase_if(joined, [](char c) { return is_one_of(c, " _-"); });
  std::string_view letters = joined;
  const std::optional<PieceSet> upper = take_piece_name(letters);
  if (!upper || letters.empty()) return upper;
  if (upper == set_of(Piece::kPlayer) && (letters == "start" || letters == "spawn")) return upper;
  if (letters.starts_with("on")) letters.remove_prefix(2);
  const bool can_move = (*upper & set_of(Piece::kPlayer, Piece::kBox)) != 0;
  const std::optional<PieceSet> lower = take_piece_name(letters);
  if (!can_move || !lower || !letters.empty() || (*lower & ~set_of(Piece::kGoal)) != 0) return std::nullopt;
  return *upper | *lower;
}

std::optional<char> symbol_for(PieceSet pieces) {
  if (pieces == 0) return ' ';
  const auto* found = std::ranges::find(sokoban::kLegend, pieces, &Symbol::pieces);
  return found == sokoban::kLegend.end() ? std::nullopt : std::optional(found->letter);
}

}  // namespace levelsmith::game_makers
