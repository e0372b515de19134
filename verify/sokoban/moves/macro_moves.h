#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "search/budget.h"
#include "verify/sokoban/moves/sight.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// One box taken any distance while the others stay: a macro move.
struct MacroMove {
  Square from;
  Square to;
  Square player;  // Where the player ends.
};

// A position on plain arrays, for finding all its macro moves. With one box lifted, a single depth-first
// search tells for every square which of its neighbours stay joined when the box is put there, so no macro
// move needs a flood fill. Among snakes, a short walk round the box then checks each stop.
class MacroMoveFinder {
 public:
  static constexpr Properties kNeeds = kTwoWayNeeds;

  struct Arrival {
    Square square;
    Square player;
    int pushes;
    int regions;  // The separate pieces of free floor, whatever the snakes see.
    int reach;    // The squares in the player's piece.
    int previous;
    Direction side;
  };

  MacroMoveFinder(const Room& room, Budget& budget);

  void set(std::span<const Square> boxes, Square player);

  bool has_box(Square square) const { return blocked_[square]; }
  bool in_reach(Square square) const {
    return sight_ ? in_safe_reach_[square] != 0 : region_of_[square] == 0;
  }
  int regions() const { return regions_; }
  int reach() const { return reach_; }
  Square first_in_reach() const { return first_in_reach_; }

  // Everywhere that the box can be pushed, or pulled, nearest first. The first entry is where it stands;
  // there is none if it cannot move. Valid until the next call.
  std::span<const Arrival> arrivals(Square box, PlayMode mode);

  // The pushes of a macro move, if it can be made. The player ends on the same side of the box as
  // `macro.player`.
  std::optional<std::vector<Push>> route(const MacroMove& macro);

 private:
  struct Visit {
    int entered = 0;
    int low = 0;
    int size = 0;
    Square parent = 0;
  };

  bool can_move(Square box, Direction side, PlayMode mode) const;
  void explore_from(Square root);
  // The child of `square` below which `neighbour` is cut off by a box there, or `square` for the rest.
  Square side_of(Square square, Square neighbour) const;
  // Those of `sides` that the snakes leave to a player who has brought the box to `square`; none if they see
  // it.
  std::uint8_t safe_sides(Square square, Square player, std::uint8_t sides);
  void arrive(Square square, Direction side, int previous, int other_regions);

  const FloorPlan& plan_;
  Budget& budget_;
  Square wall_;  // One past the last square, and always blocked.
  std::vector<std::array<Square, 4>> next_;
  std::vector<std::uint8_t> live_;
  std::vector<std::uint8_t> blocked_;
  std::vector<Square> boxes_;

  std::vector<int> region_of_;  // The player's region is 0.
  int regions_ = 0;
  int reach_ = 0;
  Square first_in_reach_ = 0;

  std::optional<Sight> sight_;
  Sight::Marks in_safe_reach_;

  std::vector<Visit> visits_;
  std::vector<std::pair<Square, int>> stack_;
  std::vector<Square> order_;
  std::vector<std::uint8_t> sides_seen_;
  std::vector<Arrival> arrivals_;
  std::vector<std::uint8_t> arrival_sides_;
};

}  // namespace levelsmith::sokoban
