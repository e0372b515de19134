#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "levels/data/actions.h"

namespace levelsmith {

// What becomes of a move that cannot be made.
enum class Blocked {
  kLose,
  kSkip,  // As in the environments, where a win also ends the game at once.
  kSkipAndPlayOn,
};

// An answer, played by the plain rules. Its actions are counted from 1, as they were given.
struct Attempt {
  Replay made;                       // The legal moves. Its fault says why they do not win.
  std::vector<std::int64_t> places;  // Of each of those among the actions.
  std::optional<std::int64_t> first_illegal;
};

// The board must be free of defects. `tick` is told of the work, and may throw to end it.
Attempt play_actions(const Rules& rules, const Rows& rows, const Variant& variant,
                     const std::vector<Action>& actions, Blocked blocked,
                     const std::function<void(std::int64_t)>& tick);

// The board before the first of these legal moves, and after each.
std::vector<Rows> positions_along(const Rules& rules, const Rows& rows, const Variant& variant,
                                  std::string_view moves_played);

}  // namespace levelsmith
