#include "levels/game_makers/pieces.h"

#include <algorithm>

#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith::game_makers {

std::optional<PieceSet> pieces_named(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, PieceSet>, 5> kNames{{
      {"floor ground background empty", 0},
      {"wall", set_of(Piece::kWall)},
      {"player pusher hero keeper", set_of(Piece::kPlayer)},
      {"box crate", set_of(Piece::kBox)},
      {"goal target storage", set_of(Piece::kGoal)},
  }};
  // "Box on goal" and "CrateOnTarget" name two.
  std::optional<PieceSet> pieces;
  const std::string lowered = lower_case(name);
  for (const auto& [words, meant] : kNames) {
    const auto is_in_name = [&](std::string_view word) { return lowered.find(word) != std::string::npos; };
    if (std::ranges::any_of(split(words, ' '), is_in_name)) pieces = pieces.value_or(0) | meant;
  }
  return pieces;
}

std::optional<char> symbol_for(PieceSet pieces) {
  if (pieces == 0) return ' ';
  const auto* found = std::ranges::find(sokoban::kLegend, pieces, &Symbol::pieces);
  return found == sokoban::kLegend.end() ? std::nullopt : std::optional(found->letter);
}

}  // namespace levelsmith::game_makers
