#include "levels/games.h"

#include <array>

#include "levels/deeptrip/rules.h"
#include "levels/maze/rules.h"
#include "levels/puzzlescript/rules.h"
#include "levels/sokoban/rules.h"
#include "levels/tiles/rules.h"

namespace levelsmith {

std::span<const Rules* const> all_games() {
#define LEVELSMITH_RULES_OF(name) &name::rules(),
  static const std::array all{LEVELSMITH_FOR_EACH_GAME(LEVELSMITH_RULES_OF)};
  return all;
}

}  // namespace levelsmith
