#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "gen/design/graded_level.h"
#include "gen/design/tally.h"

namespace levelsmith {

// Where a slice of a maximising lineage has led.
struct SliceEnd {
  std::uint64_t lineage = 0;
  double height = 0;  // The best rating that the designer gave a layout on the way.
  double merit = 0;   // The measure of the unit's level, if it has one.
  Rows peak;
  Rows end;
};

struct UnitResult {
  std::vector<GradedLevel> levels;
  std::optional<SliceEnd> slice_end;
  Tally tally;
  double wasted_effort = 0;  // If it bears no new level: from 1 up, more for a wide miss or a long search.
};

}  // namespace levelsmith
