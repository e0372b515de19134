#include "verify/sokoban/lab/heuristics.h"

#include <algorithm>

namespace levelsmith::sokoban {
namespace {

constexpr double kMatchingScale = 64;  // The matching is in whole numbers, and Euclidean distances are not.

}  // namespace

std::span<const HeuristicInfo> Heuristic::all() {
  static const std::vector every{Metric::kPushes, Metric::kMoves, Metric::kCost};
  static const std::vector<HeuristicInfo> known{
      {"push-matching", every, "Minimum matching of boxes to goals, by the pushes that a lone box needs"},
      {"matching", every, "Minimum matching of boxes to goals"},
      {"manhattan", every, "Each box to its nearest goal, summed"},
      {"off-goal", every, "The boxes off goal"},
      {"farthest-box", {Metric::kMoves, Metric::kCost}, "From the player to the farthest box off goal"},
      {"summed-boxes", {}, "From the player to each box off goal, summed"},
      {"farthest-goal", {}, "From the player to the farthest empty goal"},
      {"summed-goals", {}, "From the player to each empty goal, summed"},
      {"farthest-plus-count", {}, "farthest-box plus off-goal"},
      {"farthest-plus-largest",
       {},
       "farthest-box plus the largest distance from such a box to an empty goal"},
      {"farthest-plus-least", {}, "farthest-box plus the least such distance times off-goal"},
  };
  return known;
}

Heuristic::Heuristic(const Room& room, int which, bool euclidean, Budget& budget)
    : room_(room), kind_(static_cast<Kind>(which)), euclidean_(euclidean) {
  if (kind_ == kPushMatching) matching_.emplace(room, PlayMode::kForward, budget);
  if (kind_ != kMatching) return;
  const auto straight = [&](std::span<const Square> goals) {
    std::vector<Cost> found(room.sides.box_states());
    for (BoxState box_state = 0; box_state < room.sides.box_states(); ++box_state) {
      found[box_state] =
          static_cast<Cost>(kMatchingScale * distances(room.sides.square(box_state), goals).least);
    }
    return found;
  };
  matching_.emplace(room, DistanceTable(room, room.goals, straight, budget), budget);
}

Heuristic::Spread Heuristic::distances(Square from, std::span<const Square> to) const {
  Spread spread{to.empty() ? 0 : search::kNoWay};
  for (const Square square : to) {
    const double distance = distance_between(room_.plan.cell(from), room_.plan.cell(square), euclidean_);
    spread = {std::min(spread.least, distance), std::max(spread.most, distance), spread.sum + distance};
  }
  return spread;
}

double Heuristic::estimate(std::span<const Square> boxes, Square player) {
  if (matching_) {
    const Cost bound = matching_->set(boxes, player);
    if (bound == search::kHopeless) return search::kNoWay;
    return kind_ == kMatching ? bound / kMatchingScale : bound;
  }
  off_goal_.clear();
  empty_goals_.clear();
  std::ranges::set_difference(boxes, room_.goals, std::back_inserter(off_goal_));
  std::ranges::set_difference(room_.goals, boxes, std::back_inserter(empty_goals_));
  const auto count = static_cast<double>(off_goal_.size());
  const Spread to_boxes = distances(player, off_goal_);
  switch (kind_) {
    case kOffGoal:
      return count;
    case kFarthestBox:
      return to_boxes.most;
    case kSummedBoxes:
      return to_boxes.sum;
    case kFarthestGoal:
      return distances(player, empty_goals_).most;
    case kSummedGoals:
      return distances(player, empty_goals_).sum;
    case kFarthestPlusCount:
      return to_boxes.most + count;
    default:
      break;
  }
  Spread to_goals{off_goal_.empty() ? 0 : search::kNoWay};
  for (const Square box : off_goal_) {
    const Spread own = distances(box, kind_ == kManhattan ? room_.goals : empty_goals_);
    to_goals = {std::min(to_goals.least, own.least), std::max(to_goals.most, own.most),
                to_goals.sum + own.least};
  }
  if (kind_ == kManhattan) return to_goals.sum;
  return to_boxes.most + (kind_ == kFarthestPlusLargest ? to_goals.most : to_goals.least * count);
}

}  // namespace levelsmith::sokoban
