#pragma once

#include <optional>
#include <string_view>

#include "gen/design/designer.h"
#include "gen/sokoban/snake_role.h"

namespace levelsmith::sokoban {

constexpr std::string_view kIdleSnakeCause = "a snake changes nothing";

// Finds decoration, boxes or snakes, in a solved level, and gives it as a cause of rejection. What the
// template has drawn is exempt.
class FlawFinder {
 public:
  FlawFinder(const Board& drawn, EffortMeter& meter, Budget& budget)
      : drawn_(drawn), meter_(meter), budget_(budget) {}

  // For a graded level.
  std::optional<std::string_view> find_flaw(const Rows& level, const Verdict& verdict) const;

  // How the snakes of a level that takes so many `pushes` fall short of `role`.
  std::optional<std::string_view> find_idle_snake(const Rows& level, int pushes, SnakeRole role,
                                                  Question::Aim aim = Question::Aim::kOptimum) const;

 private:
  const Board& drawn_;
  EffortMeter& meter_;
  Budget& budget_;
};

}  // namespace levelsmith::sokoban
