#include "verify/tiles/grader.h"

#include <algorithm>
#include <cmath>

#include "verify/lab/lab.h"

namespace levelsmith::tiles {

// 100 points is a fifth more than a shuffled board of this size needs, so that every size has five grades;
// but at most what a hard 4 x 4 needs, since no longer distance can be proved.
Difficulty difficulty_of(const Puzzle& puzzle, double moves) {
  constexpr double kLongest = 64;
  const auto mean_gap = [](double side) { return (side * side - 1) / (3 * side); };
  const double shuffled_manhattan = puzzle.size() * (mean_gap(puzzle.width) + mean_gap(puzzle.height));
  Difficulty difficulty;
  difficulty.features = {{"moves", moves, 100 * moves / std::clamp(1.6 * shuffled_manhattan, 1.0, kLongest)}};
  difficulty.add_up();
  return difficulty;
}

double likely_moves(const Puzzle& puzzle) {
  constexpr double kMovesPerStep = 1.4;
  double steps = 0;
  for (int i = 0; i < puzzle.size(); ++i) {
    if (puzzle.homes[i] != puzzle.blank_home)
      steps += distance_between(puzzle.cell(i), puzzle.cell(puzzle.homes[i]), false);
  }
  return std::round(kMovesPerStep * steps);
}

}  // namespace levelsmith::tiles
