#pragma once

#include "studio/workshop.h"
#include "support/text.h"
#include "tests/helpers/brute_force.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {

inline const studio::Workshop& workshop_for(std::string_view game = "sokoban") {
  static const studio::Workshop sokoban(game_named("sokoban"), {});
  static const studio::Workshop maze(game_named("maze"), {});
  return game == "maze" ? maze : sokoban;
}

inline Verdict assessed(const Rows& rows, const studio::Workshop& workshop = workshop_for()) {
  Budget budget;
  return workshop.assess(rows, {60, 60}, budget);
}

// The board with an x on each of these cells, and | between its rows.
inline std::string marked(Rows rows, const std::set<Cell>& cells) {
  for (const Cell cell : cells) rows[cell.row][cell.column] = 'x';
  return join(rows, "|");
}

struct Offers {
  std::vector<std::pair<Rows, Verdict>> all;
  studio::Offer take = [this](const Rows& rows, const Verdict& verdict) { all.emplace_back(rows, verdict); };
};

}  // namespace levelsmith::testing
