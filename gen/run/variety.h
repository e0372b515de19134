#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "levels/board.h"
#include "search/state_table.h"

namespace levelsmith {

// Hashes that a level shares with its like. The first is its identity; any others mark near-twins.
using Fingerprints = std::vector<std::uint64_t>;

std::uint64_t fingerprint(const Rows& canonical);

// For a walking game, whose levels are near-twins if they differ only in the boxes, only in the goals or
// keys, or only in the walls.
Fingerprints board_fingerprints(const Rows& canonical, Legend legend);

// The levels that a suite has or must avoid. A hash collision can only turn a new level away.
class Variety {
 public:
  Variety() : seen_(1, unlimited_) {}

  void add(std::span<const std::uint64_t> prints);
  // Why a level is not new, if it is not.
  std::optional<std::string_view> find_repetition(std::span<const std::uint64_t> prints) const;

 private:
  Budget unlimited_;
  search::StateTable seen_;
};

}  // namespace levelsmith
