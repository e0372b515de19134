#include "verify/tiles/conflict_bound.h"

#include <array>
#include <cstdlib>

namespace levelsmith::tiles {

ConflictBound::ConflictBound(const Puzzle& puzzle)
    : width_(puzzle.width),
      height_(puzzle.height),
      blank_home_(puzzle.blank_home),
      in_line_(width_ + height_) {
  for (int i = 0; i < puzzle.size(); ++i) cells_.push_back(puzzle.cell(i));
}

Cost ConflictBound::steps(int one, int other) const {
  return std::abs(cells_[one].row - cells_[other].row) + std::abs(cells_[one].column - cells_[other].column);
}

Cost ConflictBound::conflicts(Homes homes, int line) const {
  const bool is_row = line < height_;
  const int stride = is_row ? 1 : width_;
  std::array<std::uint8_t, kMostSearchedCells> least_end;  // Of a rising run of each length.
  int longest = 0;
  int own = 0;
  for (int i = 0, at = is_row ? line * width_ : line - height_; i < (is_row ? width_ : height_);
       ++i, at += stride) {
    const std::uint8_t home = homes[at];
    if (home == blank_home_ || (is_row ? cells_[home].row : cells_[home].column + height_) != line) continue;
    int length = longest;
    while (length > 0 && least_end[length - 1] > home) --length;
    least_end[length] = home;
    longest = std::max(longest, length + 1);
    ++own;
  }
  return 2 * (own - longest);
}

Cost ConflictBound::set(Homes homes) {
  manhattan_ = 0;
  for (int i = 0; i < std::ssize(homes); ++i) manhattan_ += homes[i] == blank_home_ ? 0 : steps(i, homes[i]);
  total_ = manhattan_;
  for (int line = 0; line < width_ + height_; ++line) total_ += in_line_[line] = conflicts(homes, line);
  return total_;
}

Cost ConflictBound::after(Homes homes, int from, int to) const {
  // Only the tile's own line across the slide can change.
  const int home = homes[to];
  const int line = cells_[from].row == cells_[to].row ? height_ + cells_[home].column : cells_[home].row;
  return total_ + steps(to, home) - steps(from, home) + conflicts(homes, line) - in_line_[line];
}

}  // namespace levelsmith::tiles
