#pragma once

#include <cstdint>

#include "search/budget.h"
#include "verify/sokoban/room/bit_room.h"

namespace levelsmith::sokoban {

// A move is novel if it puts its box where it has never stood together with some other box, at the same stage
// of the search (after Lipovetzky and Geffner's width-based search). Each square has the set of its partners,
// so the test is a few words long.
template <class Bits>
class PairNovelty {
 public:
  PairNovelty(const BitRoom<Bits>& room, const Budget& budget)
      : squares_(room.plan().squares()),
        words_(room.none().size()),
        stages_(budget),
        rows_(words_, 0, budget) {}

  bool is_novel(std::size_t stage, const Bits& boxes, Square moved) const {
    if (stage >= stages_.size() || stages_[stage].empty()) return true;
    return (boxes - Bits::load(&rows_[stages_[stage][moved]], boxes.size())).any();
  }

  void note(std::size_t stage, const Bits& boxes, Square moved) {
    if (stage >= stages_.size())
      stages_.resize(stage + 1, MeteredVector<std::uint32_t>(stages_.get_allocator()));
    if (stages_[stage].empty()) stages_[stage].resize(squares_);
    Word* own = row(stage, moved);
    const Bits known = Bits::load(own, boxes.size());
    (known | boxes).store(own);
    (boxes - known).for_each([&](Square other) { row(stage, other)[moved >> 6] |= Word{1} << (moved & 63); });
  }

 private:
  Word* row(std::size_t stage, Square square) {
    std::uint32_t& at = stages_[stage][square];
    if (at == 0) {
      const auto end = static_cast<std::uint32_t>(rows_.size());
      rows_.resize(end + words_);
      at = end;
    }
    return &rows_[at];
  }

  int squares_;
  int words_;
  MeteredVector<MeteredVector<std::uint32_t>>
      stages_;  // Where each square's row is. The first row stays empty.
  MeteredVector<Word> rows_;
};

}  // namespace levelsmith::sokoban
