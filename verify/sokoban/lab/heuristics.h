#pragma once

#include <optional>
#include <span>

#include "verify/lab/lab.h"
#include "verify/sokoban/room/matching.h"

namespace levelsmith::sokoban {

// The heuristics that courses teach, and the product's own.
class Heuristic {
 public:
  static std::span<const HeuristicInfo> all();

  // `which` is a place in all().
  Heuristic(const Room& room, int which, bool euclidean, Budget& budget);

  // `boxes` are in rising order.
  double estimate(std::span<const Square> boxes, Square player);

 private:
  enum Kind {
    kPushMatching,
    kMatching,
    kManhattan,
    kOffGoal,
    kFarthestBox,
    kSummedBoxes,
    kFarthestGoal,
    kSummedGoals,
    kFarthestPlusCount,
    kFarthestPlusLargest,
    kFarthestPlusLeast
  };
  struct Spread {
    double least = 0;
    double most = 0;
    double sum = 0;
  };

  Spread distances(Square from, std::span<const Square> to) const;

  const Room& room_;
  Kind kind_;
  bool euclidean_;
  std::optional<MatchingBound> matching_;
  std::vector<Square> off_goal_;
  std::vector<Square> empty_goals_;
};

}  // namespace levelsmith::sokoban
