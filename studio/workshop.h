#pragma once

#include <functional>
#include <optional>
#include <set>

#include "gen/game.h"

namespace levelsmith::studio {

// A board as a designer has it: perhaps invalid, or with undecided cells.
struct Drawing {
  Rows rows;
  std::set<Cell> locks{};
};

// Takes a solvable level that may replace the drawing.
using Offer = std::function<void(const Rows&, const Verdict&)>;
constexpr int kMostOffers = 6;

// In seconds.
struct Patience {
  double to_solve;  // And again to grade.
  double to_prove;  // The optimum of a level that is not small.
};
constexpr Patience kPatienceForAnOffer{2, 0.3};

// A game with a walking player, and short questions to its solver. A question gets so many `seconds`, and is
// left undecided after them. LimitReached is thrown only when the whole budget has run out.
class Workshop {
 public:
  // Throws InputError for a game that is not drawn.
  Workshop(const Game& game, Variant variant);

  const Game& game() const { return game_; }
  const Rules& rules() const { return game_.rules(); }
  const Variant& variant() const { return variant_; }
  // Whether boxes go to goals, inside a closed outline. A maze has neither.
  bool has_goals() const { return game_.has_option("goals"); }

  std::optional<Defect> find_defect(const Rows& rows) const;
  // Whether some cells are left to decide.
  bool is_sketch(const Rows& rows) const;

  // These are not for a designer's own game.
  Board board_of(const Rows& rows) const { return {rows, rules().legend()}; }
  Rows rows_of(const Board& board) const { return board.rows(rules().legend()); }
  // With the blank cells around the outline marked as outside.
  Board outlined(const Board& board) const { return rules().outlined(board); }

  Verdict solve(const Rows& rows, Question::Aim aim, double seconds, Budget& budget,
                const std::optional<Replay>& known = std::nullopt) const;
  std::optional<Difficulty> grade(const Rows& solvable, double seconds, Budget& budget) const;
  // Solves, grades, and takes the needless steps out. `on_progress` sees what is known before each longer
  // search.
  Verdict assess(
      const Rows& rows, Patience patience, Budget& budget, const std::optional<Replay>& known = std::nullopt,
      const std::function<void(const Verdict&)>& on_progress = [](const Verdict&) {}) const;

 private:
  const Game& game_;
  Variant variant_;
};

}  // namespace levelsmith::studio
