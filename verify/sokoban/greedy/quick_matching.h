#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// The matching of boxes to ends once more, as a guide and not a bound. Far distances are cut short, so that
// all fits in 16 bits and a processor does eight columns at once.
class QuickMatching {
 public:
  // The room's distance table must have every end.
  QuickMatching(const Room& room, PlayMode mode, Budget& budget);

  // Makes the position current, and returns its distance. Returns nothing only if it is proved to have no
  // matching.
  std::optional<int> set(std::span<const Square> boxes, Square player);
  // The least by which that changes when the box on `from` goes to `to`, with the player then on `player`.
  int change(Square from, Square to, Square player) const;

 private:
  using Short = std::int16_t;
  enum class Augmented { kYes, kImpossible, kOutOfRange };

  const Short* row(BoxState box_state) const { return &distances_[box_state * width_]; }
  Augmented augment(BoxState box_state);
  bool is_stuck(BoxState box_state) const;
  void forget();

  const Sides& sides_;
  Budget& budget_;
  int columns_;
  int width_;  // The columns, padded.
  MeteredVector<Short> distances_;
  Square player_ = kNoSquare;
  std::vector<BoxState> owners_;
  std::vector<Short> prices_;
  std::vector<int> column_of_;  // By box state, for the current boxes.

  std::vector<BoxState> box_states_;
  std::vector<int> free_;
  std::vector<Short> reach_;
  std::vector<Short> came_from_;
  std::vector<Short> settled_;
};

}  // namespace levelsmith::sokoban
