#pragma once

#include "verify/puzzlescript/dead_cells.h"

namespace levelsmith::puzzlescript {

// How far from won a position looks by the win conditions. It is no bound, since a rule may move anything
// anywhere.
struct Outlook {
  std::uint16_t unmet = 0;     // Cells that break a condition.
  std::uint16_t distance = 0;  // Steps that would mend them.
};

class Guide {
 public:
  // All must outlive it.
  Guide(const Reach& reach, const Machine& machine, Budget& budget);

  // Of the machine's position.
  Outlook outlook();
  // Whether the outlook can change when only the player does.
  bool follows_player() const { return follows_player_; }
  // From the player to the nearest object that has yet to be moved or taken.
  int distance_to_work();

 private:
  // The steps that an object needs from each cell to another, found when first asked for.
  class Distances {
   public:
    Distances(const Reach& reach, const Objects& objects, Budget& budget);
    bool moves() const { return moves_; }
    int between(int from, int to) {
      return table_[(row_of_[to] == kNothing ? fill(to) : row_of_[to]) + from];
    }

   private:
    int fill(int to);

    const Stage& shape_;
    Tracks tracks_;
    bool moves_;
    std::vector<int> row_of_;
    MeteredVector<std::uint8_t> table_;
  };
  struct Aim {
    const Program::Condition& condition;
    Distances subject;
    Distances place;
  };

  // The subjects that break the condition, or for `some` all; and the places that are free.
  void list_cells(const Program::Condition& condition);
  int pair_off(Aim& aim, bool needs_all);

  const Machine& machine_;
  std::vector<Aim> aims_;
  Distances player_;
  bool follows_player_ = false;
  std::vector<int> subjects_;
  std::vector<int> places_;
};

}  // namespace levelsmith::puzzlescript
