#include <fmt/format.h>

#include <array>

#include "gen/deeptrip/game.h"
#include "gen/game.h"
#include "gen/maze/game.h"
#include "gen/puzzlescript/game.h"
#include "gen/sokoban/game.h"
#include "gen/tiles/game.h"
#include "levels/games.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {

std::span<const Game* const> games() {
#define LEVELSMITH_GAME_OF(name) &name::game(),
  static const std::array all{LEVELSMITH_FOR_EACH_GAME(LEVELSMITH_GAME_OF)};
  return all;
}

const Game& game_named(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Game* game : games()) {
    if (game->rules().name() == lower_case(name)) return *game;
    names.push_back(game->rules().name());
  }
  throw InputError(
      fmt::format("--game: there is no game '{}'; choose from {}", printable(name), join(names, ", ")));
}

std::vector<const Rules*> rules_for(std::string_view name) {
  if (!name.empty()) return {&game_named(name).rules()};
  return {all_games().begin(), all_games().end()};
}

}  // namespace levelsmith
