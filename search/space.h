#pragma once

#include <functional>
#include <limits>

#include "search/problem.h"

namespace levelsmith::search {

constexpr double kNoWay = std::numeric_limits<double>::infinity();

// A problem behind virtual calls, with one chosen heuristic: slower than a Problem, but then each textbook
// algorithm is compiled once for all games.
class Space {
 public:
  virtual ~Space() = default;

  virtual std::vector<Word> start() = 0;
  virtual bool is_goal(State state) = 0;
  virtual void expand(State state, const std::function<void(State child, Cost step)>& visit) = 0;
  // kNoWay only if no goal can be reached. Some heuristics weigh the cost so far.
  virtual double estimate(State state, double cost_so_far) = 0;
  // How many pieces are not in place, such as boxes off goal. Some orderings put this first.
  virtual int unplaced(State) { return 0; }
};

}  // namespace levelsmith::search
