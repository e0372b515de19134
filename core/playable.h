#pragma once

#include <string>
#include <vector>

#include "core/settings.h"
#include "levels/data/actions.h"
#include "levels/notation/layout.h"
#include "verify/judging.h"

namespace levelsmith::core {

// The variant that a `Rules:` note would name. Throws InputError if the game has none of that name.
Variant variant_named(const Game& game, const std::string& rules);

// A board as a level of the game. Throws InputError if it is past the limits.
Level level_of(const Game& game, const Variant& variant, const Rows& board);

// The cells of a board: numbers, as the npz format has them, or the symbols of a Sokoban legend. Throws
// InputError.
std::vector<Cells> cells_of(const Game& game, const std::string& rules, const Rows& board,
                            const std::string& legend);

// A valid level, and the data that can be had from it. An empty scheme is the game's usual one. All of these
// throw InputError: for an invalid level, an unknown name or an illegal move.
class Playable {
 public:
  struct Walk {
    std::vector<std::string> moves;  // Each by itself, with pushes in upper case.
    std::vector<Rows> boards;        // Before the first move, and after each.
    bool won;
  };

  Playable(std::string_view game, const std::string& rules, Rows board);

  std::vector<int> actions_of(const std::string& moves, const std::string& scheme) const;
  // The other way round, leaving out the actions that do nothing.
  std::string moves_of(const std::vector<int>& actions, const std::string& scheme) const;
  Walk play(const std::string& moves) const;
  // Of the position after the moves.
  Label label_after(const std::string& moves, Budget& budget) const;

 private:
  Replay replay(const std::string& moves) const;
  const ActionScheme& scheme_for(const std::string& name) const;

  const Game& game_;
  Variant variant_;
  Rows board_;
};

}  // namespace levelsmith::core
