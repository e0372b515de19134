#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "api/include/levelsmith/levelsmith.h"
#include "gen/game.h"
#include "levels/files/level_reader.h"
#include "levels/suite.h"
#include "support/error.h"

// Between what callers give and what the rest of the program takes.
namespace levelsmith::api {

// The program's own errors are no part of the promise.
template <class Work>
auto with_public_errors(Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw Error(error.what());
  }
}

inline void require(bool holds, const std::string& cause) {
  if (!holds) throw Error(cause);
}

inline bool has_option(const Game& game, std::string_view option) {
  return std::ranges::count(game.options(), option) > 0;
}

inline Variant variant_named(const Game& game, const std::string& rules) {
  Variant variant = variant_of({{"Rules", rules}});
  require(rules.empty() || (variant.diagonal && has_option(game, "diagonal")) ||
              (!variant.tile_goal.empty() && has_option(game, "goal")),
          fmt::format("{} has no rules called '{}'", game.rules().name(), rules));
  return variant;
}

inline std::size_t bytes_in(const Limits& limits) {
  require(limits.megabytes > 0 && limits.megabytes <= 1 << 30, "megabytes is not from 1 to 2^30");
  require(limits.seconds.value_or(1) > 0, "seconds is not above 0");
  return static_cast<std::size_t>(limits.megabytes) << 20;
}

inline levelsmith::Level inner_level(const Level& level, const Game& game) {
  levelsmith::Level inner;
  for (const std::string& row : level.board) add_row(inner, row, 0, game.rules());
  inner.row_lines.clear();
  if (!level.damage.empty() || level.board.empty())
    inner.damage = Defect{level.damage.empty() ? "there is no board" : level.damage};
  return inner;
}

inline Status public_status(levelsmith::Status status) {
  const std::map<levelsmith::Status, Status> statuses{{levelsmith::Status::kSolvable, Status::kSolvable},
                                                      {levelsmith::Status::kUnsolvable, Status::kUnsolvable},
                                                      {levelsmith::Status::kInvalid, Status::kInvalid},
                                                      {levelsmith::Status::kUnknown, Status::kUnknown}};
  return statuses.at(status);
}

}  // namespace levelsmith::api
