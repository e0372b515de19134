#pragma once

#include <vector>

#include "verify/tiles/slide_problem.h"

namespace levelsmith::tiles {

// Manhattan distance with linear conflicts (Hansson, Mayer and Yung): of the tiles that are in their own row
// or column, all but the longest run in the right order must step out of it and back.
class ConflictBound {
 public:
  explicit ConflictBound(const Puzzle& puzzle);

  Cost set(Homes homes);
  Cost after(Homes homes, int from, int to) const;

  // Of the position that was set.
  Cost manhattan() const { return manhattan_; }

 private:
  Cost steps(int one, int other) const;
  // Rows are the first lines, then columns.
  Cost conflicts(Homes homes, int line) const;

  int width_;
  int height_;
  int blank_home_;
  std::vector<Cell> cells_;
  std::vector<Cost> in_line_;
  Cost manhattan_ = 0;
  Cost total_ = 0;
};

}  // namespace levelsmith::tiles
