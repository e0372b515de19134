#pragma once

#include <optional>

#include "levels/data/attempt.h"
#include "verify/verdict.h"

// What the solver can say about somebody's play. Boards must be free of defects.
namespace levelsmith {

// How far a position is from the goal, in moves.
struct Label {
  Status status = Status::kUnknown;  // It is unsolvable if the game is lost.
  std::int64_t distance = 0;
  std::vector<std::string> best_moves;  // All that lead nearer, as a replay spells them.
};

// Of the position after some legal moves. A limit that runs out gives an unknown label, never part of one.
Label label_position(const Engine& engine, const Rows& rows, const Variant& variant, std::string_view moves,
                     Budget& budget);

// The place of the first action after which the level is proved lost; 0 if it was so from the start. Where
// the budget runs out, that may be later than the true one, or missing.
std::optional<std::int64_t> find_fatal_move(const Engine& engine, const Rows& rows, const Variant& variant,
                                            const Attempt& attempt, Budget& budget);

// Whether a solution is found within the budget.
bool is_solvable(const Engine& engine, const Rows& rows, const Variant& variant, Budget& budget);

// The proved optimum in the metric, if there is one within the budget.
std::optional<std::int64_t> find_optimum(const Engine& engine, const Rows& rows, Question question,
                                         Budget& budget);

}  // namespace levelsmith
