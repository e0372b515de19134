#pragma once

#include <string>
#include <vector>

#include "levels/board.h"
#include "levels/rules.h"
#include "search/budget.h"

namespace levelsmith {

// Writes out a solution that a search knows only by its events, with a shortest safe walk before each.
class Walker {
 public:
  Walker(Board board, const Variant& variant, Budget& budget);

  // Takes a key that is there, and no other.
  void walk_to(Cell target);
  void push(Cell box, Direction direction);

  const std::string& moves() const { return moves_; }

 private:
  struct Visit {
    int walk = 0;
    char letter = 0;
    Cell from;
  };

  Board board_;
  std::string_view letters_;
  bool has_snakes_;
  PieceSet screens_;
  Budget& budget_;
  Cell player_;
  std::string moves_;
  std::vector<Visit> visits_;
  std::vector<Cell> queue_;
  int walks_ = 0;
};

}  // namespace levelsmith
