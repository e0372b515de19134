#pragma once

#include <cstdint>
#include <vector>

#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// Where the snakes let the player walk, on plain arrays, for the macro moves. `blocked` marks the boxes by
// square.
class Sight {
 public:
  using Marks = std::vector<std::uint8_t>;

  Sight(const Room& room, Budget& budget);

  // Notes what the snakes see past the boxes.
  void look(const Marks& blocked);
  bool is_on_a_line(Square square) const { return on_a_line_[square] != 0; }
  bool sees(Square square) const { return watched_[square] != 0; }

  // Marks the squares that the player can walk to.
  void mark_region(const Marks& blocked, Square player, Marks& region);
  // Those of the `sides` of a box, a bit for each direction, that the player can walk to.
  std::uint8_t sides_in_reach(const Marks& blocked, Square box, Square player, std::uint8_t sides);

 private:
  // Visits the player's region, nearest first, while `goes_on`.
  template <class GoesOn>
  void walk(const Marks& blocked, Square player, GoesOn goes_on);

  const FloorPlan& plan_;
  bool shields_;
  Budget& budget_;
  std::vector<std::vector<Square>> lines_;  // Each from its snake on.
  Marks on_a_line_;
  Marks watched_;
  Marks visited_;
  std::vector<Square> queue_;
};

}  // namespace levelsmith::sokoban
