#include "core/playable.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/data/cell_numbers.h"
#include "levels/files/level_reader.h"
#include "levels/notation/sokoban_notation.h"
#include "levels/puzzlescript/position.h"
#include "levels/suite.h"
#include "support/error.h"

namespace levelsmith::core {
namespace {

bool has_option(const Game& game, std::string_view option) {
  return std::ranges::count(game.options(), option) > 0;
}

}  // namespace

Variant variant_named(const Game& game, const std::string& rules) {
  Variant variant = variant_of(
      rules.empty() ? Notes{} : Notes{{"Game", std::string(game.rules().name())}, {"Rules", rules}});
  if (!variant.script && has_option(game, "rules"))
    throw InputError("a board of PuzzleScript needs its rules");
  if (rules.empty() || variant.script || (variant.diagonal && has_option(game, "diagonal")) ||
      (!variant.tile_goal.empty() && has_option(game, "goal")))
    return variant;
  throw InputError(fmt::format("{} has no rules called '{}'", game.rules().name(), rules));
}

Level level_of(const Game& game, const Variant& variant, const Rows& board) {
  Level level;
  for (const std::string& row : board) add_row(level, row, 0, game.rules());
  level.row_lines.clear();
  if (board.empty()) level.damage = Defect{"there is no board"};
  if (variant.script) level.damage = puzzlescript::find_position_defect(*variant.script, board);
  return level;
}

std::vector<Cells> cells_of(const Game& game, const std::string& rules, const Rows& board,
                            const std::string& legend) {
  const Variant variant = has_option(game, "rules") ? variant_named(game, rules) : Variant{};
  if (const std::optional<Defect> damage = level_of(game, variant, board).damage)
    throw InputError(damage->cause);
  if (!legend.empty() && !has_option(game, "legend"))
    throw InputError(fmt::format("a legend does not apply to {}", game.rules().name()));
  if (!legend.empty()) return SokobanNotation(parse_legend(legend), Layout::kSeparated).cells_of(board);
  const NumberGrid grid = numbers_of(game.rules(), variant, board);
  std::vector<Cells> cells(grid.height);
  for (int i = 0; i < grid.size(); ++i) cells[i / grid.width].push_back(std::to_string(grid.cells[i]));
  return cells;
}

Playable::Playable(std::string_view game, const std::string& rules, Rows board)
    : game_(game_named(game)), variant_(variant_named(game_, rules)), board_(std::move(board)) {
  if (const std::optional<Defect> defect = game_.rules().defect_of(level_of(game_, variant_, board_)))
    throw InputError("the level is invalid: " + defect->cause);
}

Replay Playable::replay(const std::string& moves) const {
  Replay played = game_.rules().replay(board_, moves, variant_);
  if (!played.is_legal()) throw InputError(played.fault);
  return played;
}

const ActionScheme& Playable::scheme_for(const std::string& name) const {
  return name.empty() ? usual_scheme(game_.rules()) : scheme_named(name);
}

std::vector<int> Playable::actions_of(const std::string& moves, const std::string& scheme) const {
  return scheme_for(scheme).numbers(game_.rules(), board_, replay(moves).moves_played);
}

std::string Playable::moves_of(const std::vector<int>& actions, const std::string& scheme) const {
  std::vector<Action> meant;
  for (const int number : actions) {
    const std::optional<Action> action = scheme_for(scheme).action(game_.rules(), board_, number);
    if (!action)
      throw InputError(fmt::format("the scheme {} has no action {}", scheme_for(scheme).name, number));
    meant.push_back(*action);
  }
  const Attempt attempt =
      play_actions(game_.rules(), board_, variant_, meant, Blocked::kLose, [](std::int64_t) {});
  if (attempt.first_illegal) throw InputError(attempt.made.fault);
  return attempt.made.moves_played;
}

Playable::Walk Playable::play(const std::string& moves) const {
  const Replay played = replay(moves);
  const std::vector<std::string_view> single = game_.rules().split_moves(played.moves_played);
  return {{single.begin(), single.end()},
          positions_along(game_.rules(), board_, variant_, played.moves_played),
          played.wins()};
}

Label Playable::label_after(const std::string& moves, Budget& budget) const {
  return label_position(game_.engine(), board_, variant_, replay(moves).moves_played, budget);
}

}  // namespace levelsmith::core
