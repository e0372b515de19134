#include "levels/rules.h"

#include <fmt/format.h>

#include "levels/puzzlescript/script.h"
#include "support/text.h"

namespace levelsmith {

bool Variant::operator==(const Variant& other) const {
  return diagonal == other.diagonal && tile_goal == other.tile_goal && shields == other.shields &&
         (script == other.script || (script && other.script && script->source == other.script->source));
}

void Replay::stop_at(std::int64_t place, std::string_view move, std::string cause) {
  fault = fmt::format("move {} ('{}'): {}", place, printable(move), cause);
  obstacle = std::move(cause);
}

std::vector<std::string_view> Rules::split_moves(std::string_view moves) const {
  std::vector<std::string_view> single;
  for (std::size_t i = 0; i < moves.size(); ++i) single.push_back(moves.substr(i, 1));
  return single;
}

}  // namespace levelsmith
