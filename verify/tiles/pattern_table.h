#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "search/budget.h"

namespace levelsmith::tiles {

// For each way that some tiles can lie, the fewest slides of those tiles that bring them home, the blank's
// way round them taken into account. The index has a digit for each tile, the first lowest: its cell.
using PatternTable = std::vector<std::uint8_t>;

struct Pattern {
  int width;
  int height;
  int blank_home;
  std::vector<int> tiles;  // By their homes.

  std::size_t entries() const;
  auto operator<=>(const Pattern&) const = default;
};

constexpr int kMostPatternCells = 32;

PatternTable build_pattern_table(const Pattern& pattern, Budget& budget);

// From this process's memory, or else from the cache folder, or else built and left in both. A file that is
// damaged is built again, and a folder that cannot be written is done without.
std::shared_ptr<const PatternTable> pattern_table(const Pattern& pattern, Budget& budget);

}  // namespace levelsmith::tiles
