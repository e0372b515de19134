#pragma once

#include <array>
#include <cstdint>

#include "gen/design/graded_level.h"
#include "gen/game.h"

namespace levelsmith {

// The header's opening notes, for any suite of this game.
Notes suite_header(const Game& game, const Variant& variant, const Grading& grading);

// The header of the suite that a prepared request makes.
Notes suite_header(const Game& game, const Request& request);

// A shard's header as that of the whole run.
Notes without_shard(Notes header);

// Numbers the levels of a suite as they are written, and titles them by grade: "Easy 3".
class SuiteNumbering {
 public:
  explicit SuiteNumbering(const Game& game) : game_(game) {}

  // A title that a person gave stays.
  void enter(Level& level);
  // A new level with its claims and its solution, entered.
  Level entry_for(const GradedLevel& graded);

 private:
  const Game& game_;
  std::int64_t index_ = 0;
  std::array<std::int64_t, kGrades.size()> numbers_{};
};

}  // namespace levelsmith
