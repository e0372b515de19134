#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "levels/rules.h"

namespace levelsmith {

// Left, up, right and down on a keyboard.
constexpr std::string_view kKeyboardLetters = "awds";

// One move of an answer.
struct Action {
  std::string move;  // In the game's notation. Empty is to do nothing.
  bool may_push = true;

  bool operator==(const Action&) const = default;
};

// How an environment numbers its actions.
struct ActionScheme {
  std::string_view name;
  // The move of each number from 0; a space for none, and a dot for doing nothing.
  std::string_view letters;
  bool tells_pushes = false;  // Whether only a capital there pushes.
  std::string_view keys{};    // Its letters for "lurd", if it has those and no numbers.

  std::string_view letters_for(const Rules& rules) const;
  // The moves of a replay. Throws InputError for one that has no number.
  std::vector<int> numbers(const Rules& rules, const Rows& rows, std::string_view moves_played) const;
  std::optional<Action> action(const Rules& rules, const Rows& rows, std::int64_t number) const;
};

// The first is Levelsmith's own, and serves every game.
std::span<const ActionScheme> action_schemes();
// Those, and the ones without numbers, in which only answers can be.
std::span<const ActionScheme> answer_schemes();
// Throws InputError, with the names that there are.
const ActionScheme& scheme_named(std::string_view name,
                                 std::span<const ActionScheme> among = action_schemes());
// gym-sokoban's for Sokoban, and else the first.
const ActionScheme& usual_scheme(const Rules& rules);

// Whether each move is a letter. Otherwise it is a row and a shift.
bool moves_by_letters(const Rules& rules);
// Those: "lurd", and then the diagonals or the action key.
std::string_view letters_of(const Rules& rules);
// Every move that there is, legal or not.
std::vector<std::string> all_moves(const Rules& rules, const Rows& rows, const Variant& variant);

}  // namespace levelsmith
