#include "api/checks.h"
#include "levels/data/cell_numbers.h"
#include "support/text.h"
#include "verify/judging.h"

namespace levelsmith::api {
namespace {

// A valid level, with the rules that it is played by.
struct Playable {
  explicit Playable(const Level& level)
      : game(game_named(level.game)), variant(variant_named(game, level.rules)), rows(level.board) {
    const std::optional<Defect> defect = game.rules().defect_of(inner_level(level, game));
    require(!defect, "the level is invalid: " + (defect ? defect->cause : ""));
  }

  Replay replay(const std::string& moves) const {
    Replay played = game.rules().replay(rows, moves, variant);
    require(played.is_legal(), played.fault);
    return played;
  }

  const ActionScheme& scheme(const std::string& name) const {
    return name.empty() ? usual_scheme(game.rules()) : scheme_named(name);
  }

  const Game& game;
  Variant variant;
  const Rows& rows;
};

}  // namespace

std::vector<std::vector<std::string>> cells_of(const Level& level, const std::string& legend) {
  return with_public_errors([&] {
    const Game& game = game_named(level.game);
    require(!inner_level(level, game).damage, "there is no board");
    require(legend.empty() || has_option(game, "legend"), "a legend does not apply to " + level.game);
    if (!legend.empty())
      return SokobanNotation(parse_legend(legend), Layout::kSeparated).cells_of(level.board);
    const NumberGrid grid = numbers_of(game.rules(), level.board);
    std::vector<Cells> cells(grid.height);
    for (int i = 0; i < grid.size(); ++i) cells[i / grid.width].push_back(std::to_string(grid.cells[i]));
    return cells;
  });
}

std::vector<int> actions_of(const Level& level, const std::string& moves, const std::string& scheme) {
  return with_public_errors([&] {
    const Playable playable(level);
    return playable.scheme(scheme).numbers(playable.game.rules(), level.board,
                                           playable.replay(moves).moves_played);
  });
}

std::string moves_of(const Level& level, const std::vector<int>& actions, const std::string& scheme) {
  return with_public_errors([&] {
    const Playable playable(level);
    const Rules& rules = playable.game.rules();
    std::vector<Action> meant;
    for (const int number : actions) {
      const std::optional<Action> action = playable.scheme(scheme).action(rules, level.board, number);
      require(action.has_value(),
              fmt::format("the scheme {} has no action {}", playable.scheme(scheme).name, number));
      meant.push_back(*action);
    }
    const Attempt attempt =
        play_actions(rules, level.board, playable.variant, meant, Blocked::kLose, [](std::int64_t) {});
    require(!attempt.first_illegal, attempt.made.fault);
    return attempt.made.moves_played;
  });
}

Playthrough play(const Level& level, const std::string& moves) {
  return with_public_errors([&] {
    const Playable playable(level);
    const Rules& rules = playable.game.rules();
    const Replay played = playable.replay(moves);
    const std::vector<std::string_view> single = rules.split_moves(played.moves_played);
    return Playthrough{{single.begin(), single.end()},
                       positions_along(rules, level.board, playable.variant, played.moves_played),
                       played.wins()};
  });
}

Label label_of(const Level& level, const std::string& moves, const Limits& limits,
               const std::atomic<bool>* cancel) {
  return with_public_errors([&] {
    const Playable playable(level);
    MemoryPool memory(bytes_in(limits));
    Budget budget;
    budget.with_seconds(limits.seconds).with_memory(&memory);
    if (cancel != nullptr) budget.with_cancel(cancel);
    const levelsmith::Label label = label_position(playable.game.engine(), level.board, playable.variant,
                                                   playable.replay(moves).moves_played, budget);
    return Label{public_status(label.status), label.distance, label.best_moves};
  });
}

}  // namespace levelsmith::api
