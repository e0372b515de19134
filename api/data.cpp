#include "api/translate.h"
#include "core/playable.h"

namespace levelsmith::api {
namespace {

core::Playable playable(const Level& level) {
  if (!level.damage.empty()) throw Error("the level is invalid: " + level.damage);
  return {level.game, level.rules, level.board};
}

}  // namespace

std::vector<std::vector<std::string>> cells_of(const Level& level, const std::string& legend) {
  return with_public_errors([&] {
    return core::cells_of(game_named(level.game), level.rules, level.damage.empty() ? level.board : Rows{},
                          legend);
  });
}

std::vector<int> actions_of(const Level& level, const std::string& moves, const std::string& scheme) {
  return with_public_errors([&] { return playable(level).actions_of(moves, scheme); });
}

std::string moves_of(const Level& level, const std::vector<int>& actions, const std::string& scheme) {
  return with_public_errors([&] { return playable(level).moves_of(actions, scheme); });
}

Playthrough play(const Level& level, const std::string& moves) {
  core::Playable::Walk walk = with_public_errors([&] { return playable(level).play(moves); });
  return {std::move(walk.moves), std::move(walk.boards), walk.won};
}

Label label_of(const Level& level, const std::string& moves, const Limits& limits,
               const std::atomic<bool>* cancel) {
  MemoryPool memory(bytes_in(limits));
  Budget budget;
  budget.with_seconds(limits.seconds).with_memory(&memory);
  if (cancel != nullptr) budget.with_cancel(cancel);
  const levelsmith::Label label =
      with_public_errors([&] { return playable(level).label_after(moves, budget); });
  return {public_status(label.status), label.distance, label.best_moves};
}

}  // namespace levelsmith::api
