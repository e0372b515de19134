#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "levels/number_grid.h"
#include "search/budget.h"
#include "search/problem.h"

namespace levelsmith::deeptrip {

using search::Cost;
using search::Word;

// What the heuristics look at.
struct Census {
  int tiles = 0;
  int colours = 0;
  int groups = 0;        // The most groups that the tiles could make.
  int pairs = 0;         // Of neighbouring tiles of a colour.
  int short_colour = 0;  // A colour that has too few tiles left to vanish.
};

// DeepTrip as a search problem. A state has a byte for each cell, in a frame of empty ones, so that the loops
// that settle a board need no tests for its edges.
class ShiftProblem {
 public:
  // Throws InputError for more than 255 colours. `greedy` estimates by the tiles left, less their pairs;
  // otherwise the estimate is the one move that any board with tiles needs.
  ShiftProblem(const NumberGrid& board, bool greedy, Budget& budget);

  std::size_t state_words() const { return start_.size(); }
  static bool is_goal(search::State state);

  template <class Visit>
  void starts(Visit&& visit) {
    visit(search::State(start_), 0, [&] { return estimate(start_); });
  }

  template <class Visit>
  void expand(search::State state, Visit&& visit) {
    for (int row = 0; row < height_; ++row) {
      for (int shift = 1; shift < width_ && play(state, row, shift); ++shift)
        visit(search::State(child_), 1, [&] { return estimate(child_); });
    }
  }

  Census census(search::State state);
  std::optional<std::string> refutation();
  std::string write(const search::Path& path);

 private:
  // Leaves the result in child_. Returns false for an empty row.
  bool play(search::State state, int row, int shift);
  bool remove_groups(std::uint8_t* cells);
  bool float_up(std::uint8_t* cells) const;
  Cost estimate(search::State state);
  int at(int row, int column) const { return (row + 1) * stride_ + column; }

  int width_;
  int height_;
  int stride_;
  bool greedy_;
  Budget& budget_;
  std::vector<int> colours_{0};  // As the board numbers them.
  std::vector<Word> start_;
  std::vector<Word> child_;
  std::vector<std::uint8_t> hubs_;
  std::vector<int> counts_;
};

}  // namespace levelsmith::deeptrip
