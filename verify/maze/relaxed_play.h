#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "verify/maze/labyrinth.h"

namespace levelsmith::maze {

// A push, or with no `to` the taking of a key that lies in a snake's line.
struct Choice {
  Square from;
  Square to;

  bool operator==(const Choice&) const = default;
};

// Plays a maze in which nothing is ever undone: a rock is at once on every square that it has been pushed to,
// and the player on every square walked. All real play lies within that, so what it cannot win is lost.
//
// It keeps what is special to snakes. A watched square opens only once a shield has arrived, and a push only
// once the player can stand behind the rock. A push leaves the player where the rock was, so a rock leaves a
// snake's row only behind another shield.
class RelaxedPlay {
 public:
  explicit RelaxedPlay(const Labyrinth& maze);

  // If not, the position is lost.
  bool is_hopeful(const Position& position);

  // The rest is about the last position played.
  bool reaches(Square square) const { return spots_[square].is_walked; }
  // The pushes that a hopeful play needed for its keys and exit: a guess, not a bound (as in Hoffmann's FF).
  Cost count_pushes();
  // Those of the counted pushes that move a rock from where it really is.
  const std::vector<Choice>& first_pushes() const { return first_pushes_; }

 private:
  using Index = std::int32_t;  // Of an arrival.
  static constexpr Index kNobody = -1;
  // The rock of an arrival that stands for several. Also the arrival that stands for a key's shade, or for no
  // snake at all.
  static constexpr Index kAny = 0;

  // The first time that a rock, or a second one, got to a square.
  struct Arrival {
    Index rock;
    Square square;
    Index before;  // The arrival that was pushed here, or kNobody.
    unsigned ways_left = 0;
    bool is_counted = false;
  };
  // The arrivals that do one job. The first stands for one rock, and the second for all others.
  struct Holders {
    Index first = kNobody;
    Index second = kNobody;
  };
  struct Spot {
    Holders rocks;
    std::array<Holders, 2> shields;  // Against the snake that looks left, and right.
    Index cleared_by = kNobody;      // The push that brought the player here.
    Square walked_from = kNoSquare;
    unsigned ways = 0;  // A bit for each way in which the walls let a rock be pushed.
    bool has_unmoved_rock = false;
    bool has_key = false;
    bool is_met = false;  // By a walk, which may still wait for a shield.
    bool is_walked = false;
    bool is_counted = false;
  };

  bool lacks(const Holders& holders, Index rock) const;
  Index other_than(Index rock, const Holders& holders) const;
  bool may_push(const Arrival& arrival, Direction way) const;
  void shade(Square screen, Index arrival);
  void arrive(Index rock, Square square, Index before);
  void enter(Square square);
  void walk();
  bool push();
  void count_walk(Square square);
  void count_arrival(Index arrival);

  const Labyrinth& maze_;
  std::vector<Spot> bare_spots_;
  std::vector<Spot> spots_;
  std::vector<Arrival> arrivals_;
  std::vector<Index> movable_;   // The arrivals that have ways left.
  std::vector<Square> waiting_;  // The squares that are met, but not walked.
  std::vector<std::pair<Index, Direction>> pushes_;
  std::vector<Square> targets_;  // The keys, and once all are reached a doorstep.
  int keys_left_ = 0;
  std::vector<Index> needed_;
  std::vector<Choice> first_pushes_;
};

}  // namespace levelsmith::maze
