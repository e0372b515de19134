#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "levels/board.h"
#include "levels/number_grid.h"

namespace levelsmith::tiles {

// A board as the solvers see it: for each cell, the cell where its tile belongs. It is flipped so that the
// blank belongs as near to the last cell as can be, and goals then share their pattern databases.
struct Puzzle {
  // With the blank's home in the last cell.
  Puzzle(int columns, int rows, std::vector<int> homes_by_cell)
      : width(columns), height(rows), homes(std::move(homes_by_cell)), blank_home(size() - 1) {}
  Puzzle(const Rows& rows, const Variant& variant);

  int size() const { return width * height; }
  int blank() const;
  Cell cell(int index) const { return {index / width, index % width}; }
  // The neighbouring cell, or -1.
  int next(int index, Direction direction) const;

  // Why no moves can solve it, if that is so.
  std::optional<std::string> refutation() const;

  // The moves that take the blank through `cells`, on the board as it was given.
  std::string write(const std::vector<int>& cells) const;

  int width;
  int height;
  std::vector<int> homes;
  int blank_home;
  std::array<bool, 2> flipped{};  // Left to right, and top to bottom.
};

// The refutation of a board, with the goal that it assumes and the usual goals that could be reached.
std::optional<std::string> explain_refutation(const Rows& rows, const Variant& variant);

}  // namespace levelsmith::tiles
