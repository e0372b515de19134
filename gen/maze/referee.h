#pragma once

#include <map>
#include <string>
#include <string_view>

#include "gen/design/designer.h"
#include "levels/board.h"

namespace levelsmith::maze {

// Answers the designer's questions about mazes by searches of fixed size, and charges them to its meter.
class Referee {
 public:
  Referee(Variant variant, EffortMeter& meter, Budget& budget)
      : variant_(std::move(variant)), meter_(meter), budget_(budget) {}

  // The optimum is the finding's lower bound, if that is optimal.
  Finding solve(const Board& maze, Metric metric, std::int64_t most_expansions);
  // The points of a guess at the difficulty, given a cheapest solution.
  double guess_points(const Board& maze, std::string_view solution);

  // Whether the optimum is proved to be exactly `cost`.
  bool costs(const Board& maze, search::Cost cost, std::int64_t most_expansions);
  // Whether a wall on the cell is proved to change the optimum, which is `cost`, or to leave no solution.
  bool matters(const Board& maze, Cell cell, search::Cost cost, std::int64_t most_expansions);
  // Whether the maze is proved to be lost if no rock stops a snake's sight.
  bool needs_a_shield(const Board& maze, std::int64_t most_expansions);

 private:
  Finding ask(const Board& maze, const Question& question);
  Finding solve_up_to(const Board& maze, search::Cost cost, std::int64_t most_expansions);

  Variant variant_;
  EffortMeter& meter_;
  Budget& budget_;
  // The last solution that a wall on the cell made cheaper. After a small change it mostly still shows that.
  std::map<Cell, std::string> short_cuts_;
};

}  // namespace levelsmith::maze
