#pragma once

#include <algorithm>
#include <span>

#include "search/budget.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// A position is novel if two of its boxes have never stood so before, at the same stage of packing (after
// Lipovetzky and Geffner's width-based search). Shuffling boxes about behind a hidden deadlock soon stops
// being novel, which moves the search on. In a vast room pairs share bits, which only makes fewer positions
// novel.
class Novelty {
 public:
  Novelty(const Room& room, Budget& budget)
      : budget_(budget),
        squares_(room.plan.squares()),
        seen_(std::min(squares_ * squares_ * (room.boxes.size() + 1), kMostBits) | 1, false, budget) {}

  // Returns whether the position is novel. If only the pairs of one box can be, `moved` names it.
  bool note(std::span<const Square> boxes, Square moved, int stage) {
    bool novel = false;
    for (const Square one : moved == kNoSquare ? boxes : std::span(&moved, 1)) {
      budget_.tick(std::ssize(boxes));
      for (const Square other : boxes) {
        auto bit = seen_[((stage * squares_ + std::min(one, other)) * squares_ + std::max(one, other)) %
                         seen_.size()];
        novel = novel || !bit;
        bit = true;
      }
    }
    return novel;
  }

 private:
  static constexpr std::size_t kMostBits = std::size_t{1} << 25;

  Budget& budget_;
  std::size_t squares_;
  MeteredVector<bool> seen_;
};

}  // namespace levelsmith::sokoban
