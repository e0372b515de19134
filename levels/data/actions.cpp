#include "levels/data/actions.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "levels/number_grid.h"
#include "levels/puzzlescript/rules.h"
#include "levels/sokoban/rules.h"
#include "levels/walk.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {

std::span<const ActionScheme> answer_schemes() {
  static constexpr std::array<ActionScheme, 6> kSchemes{{{"plain", kWalkLetters},
                                                         {"gym", ".UDLRudlr", true},
                                                         {"ragen", " udlr"},
                                                         {"jumanji", "urdl"},
                                                         {"envpool", "udlr"},
                                                         {"wasd", "", false, kKeyboardLetters}}};
  return kSchemes;
}

std::span<const ActionScheme> action_schemes() {
  return answer_schemes().first(answer_schemes().size() - 1);
}

const ActionScheme& scheme_named(std::string_view name, std::span<const ActionScheme> among) {
  std::vector<std::string_view> names;
  for (const ActionScheme& scheme : among) {
    if (scheme.name == lower_case(name)) return scheme;
    names.push_back(scheme.name);
  }
  throw InputError(
      fmt::format("'{}' is not one of the action schemes {}", printable(name), join(names, ", ")));
}

const ActionScheme& usual_scheme(const Rules& rules) {
  return scheme_named(&rules == &sokoban::rules() ? "gym" : "plain");
}

bool moves_by_letters(const Rules& rules) {
  return rules.is_moves(kStepLetters);
}

std::string_view letters_of(const Rules& rules) {
  return &rules == &puzzlescript::rules() ? puzzlescript::kMoveLetters : kWalkLetters;
}

std::vector<std::string> all_moves(const Rules& rules, const Rows& rows, const Variant& variant) {
  std::vector<std::string> moves;
  if (moves_by_letters(rules)) {
    for (const char letter : variant.script     ? variant.script->moves()
                             : variant.diagonal ? kWalkLetters
                                                : kStepLetters)
      moves.push_back({letter});
    return moves;
  }
  const NumberGrid board(rows);
  for (int row = 1; row <= board.height; ++row) {
    for (int shift = 1; shift < board.width; ++shift) moves.push_back(fmt::format("{}:{}", row, shift));
  }
  return moves;
}

std::string_view ActionScheme::letters_for(const Rules& rules) const {
  return letters == kWalkLetters ? letters_of(rules) : letters;
}

std::vector<int> ActionScheme::numbers(const Rules& rules, const Rows& rows,
                                       std::string_view moves_played) const {
  const bool by_letters = moves_by_letters(rules);
  const std::vector<std::string> shifts =
      by_letters || letters != kWalkLetters ? std::vector<std::string>{} : all_moves(rules, rows, {});
  std::vector<int> found;
  for (const std::string_view move : rules.split_moves(moves_played)) {
    const std::size_t number =
        !by_letters ? std::ranges::find(shifts, move) - shifts.begin()
                    : letters_for(rules).find(tells_pushes ? std::string(move) : lower_case(move));
    if (number >= (by_letters ? letters.size() : shifts.size()))
      throw InputError(fmt::format("the action scheme {} has no number for the move '{}'", name, move));
    found.push_back(static_cast<int>(number));
  }
  return found;
}

std::optional<Action> ActionScheme::action(const Rules& rules, const Rows& rows, std::int64_t number) const {
  if (!moves_by_letters(rules)) {
    const std::vector<std::string> shifts = all_moves(rules, rows, {});
    if (letters != kWalkLetters || number < 0 || number >= std::ssize(shifts)) return std::nullopt;
    return Action{shifts[number]};
  }
  const std::string_view own = letters_for(rules);
  if (number < 0 || number >= std::ssize(own) || own[number] == ' ') return std::nullopt;
  if (own[number] == '.') return Action{};
  return Action{lower_case(own.substr(number, 1)), !tells_pushes || is_one_of(own[number], kPushLetters)};
}

}  // namespace levelsmith
