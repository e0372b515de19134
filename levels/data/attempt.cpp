#include "levels/data/attempt.h"

#include <algorithm>
#include <numeric>

#include "support/text.h"

namespace levelsmith {
namespace {

std::string obstacle_of(const Replay& step) {
  if (step.is_legal()) return "a box is in the way of an action that does not push";
  return step.obstacle.empty() ? step.fault : step.obstacle;
}

}  // namespace

Attempt play_actions(const Rules& rules, const Rows& rows, const Variant& variant,
                     const std::vector<Action>& actions, Blocked blocked,
                     const std::function<void(std::int64_t)>& tick) {
  const std::string_view separator = moves_by_letters(rules) ? "" : " ";
  Attempt attempt;
  if (blocked == Blocked::kLose &&
      std::ranges::all_of(actions, [](const Action& one) { return one.may_push && !one.move.empty(); })) {
    std::string moves;
    for (const Action& action : actions) moves.append(action.move).append(separator);
    attempt.made = rules.replay(rows, moves, variant);
    attempt.places.resize(attempt.made.moves);
    std::iota(attempt.places.begin(), attempt.places.end(), 1);
    if (attempt.made.is_legal()) return attempt;
    attempt = {};
  }
  Replay& made = attempt.made = rules.replay(rows, "", variant);
  for (std::int64_t place = 1; place <= std::ssize(actions) && !(blocked == Blocked::kSkip && made.wins());
       ++place) {
    const Action& action = actions[place - 1];
    if (action.move.empty()) continue;
    tick(std::ssize(rows) * std::ssize(rows[0]) * 4);
    // A won maze has no player left to move.
    Replay step = made.wins() && rules.find_defect(made.position)
                      ? Replay{.fault = "the level is over", .moves_played = ""}
                      : rules.replay(made.position, action.move, variant);
    if (!step.is_legal() || (step.pushes > 0 && !action.may_push)) {
      attempt.first_illegal = attempt.first_illegal.value_or(place);
      if (blocked != Blocked::kLose) continue;
      made.stop_at(place, action.move, obstacle_of(step));
      break;
    }
    made.moves_played.append(made.moves == 0 ? "" : separator).append(step.moves_played);
    ++made.moves;
    made.pushes += step.pushes;
    made.cost += step.cost;
    made.fault = std::move(step.fault);
    made.position = std::move(step.position);
    attempt.places.push_back(place);
  }
  return attempt;
}

std::vector<Rows> positions_along(const Rules& rules, const Rows& rows, const Variant& variant,
                                  std::string_view moves_played) {
  std::vector<Rows> positions{rules.replay(rows, "", variant).position};
  for (const std::string_view move : rules.split_moves(moves_played))
    positions.push_back(rules.replay(positions.back(), move, variant).position);
  return positions;
}

}  // namespace levelsmith
