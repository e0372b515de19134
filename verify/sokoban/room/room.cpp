#include "verify/sokoban/room/room.h"

#include "levels/sokoban/rules.h"

namespace levelsmith::sokoban {

Room::Room(const Rows& rows, const Variant& variant)
    : board(playing_area(Board(rows, kLegend))),
      plan(board),
      sides(plan),
      boxes(plan.squares_with(board, Piece::kBox)),
      goals(plan.squares_with(board, Piece::kGoal)),
      player(plan.squares_with(board, Piece::kPlayer)[0]),
      shields(variant.shields) {
  const std::vector<Cost> to_goal = lone_distances(Flow::kForward, goals);
  const std::vector<Cost> from_start = lone_distances(Flow::kBackward, boxes);
  for (Stance stance = 0; stance < sides.stances(); ++stance) {
    const Square square = sides.square(stance);
    const bool is_end = board.has_any(plan.cell(square), set_of(Piece::kBox, Piece::kGoal));
    const bool on_a_way = to_goal[stance] < kFar && from_start[stance] < kFar;
    if ((is_end || on_a_way) && (live.empty() || live.back() != square)) live.push_back(square);
  }
  for (const Square box : boxes) {
    const Cost distance = to_goal[sides.stance(box, player)];
    least_pushes += distance < kFar ? distance : 0;
  }
}

double Room::placements(std::size_t count) const {
  double ways = 1;
  for (std::size_t i = 0; i < count; ++i)
    ways *= static_cast<double>(live.size() - i) / static_cast<double>(i + 1);
  return ways;
}

std::vector<Cost> Room::lone_distances(Flow flow, std::span<const Square> ends) const {
  std::vector<Cost> distances(sides.stances(), kFar);
  std::vector<Stance> queue;
  queue.reserve(distances.size());
  const auto reach = [&](Stance stance, Cost distance) {
    if (distances[stance] != kFar) return;
    distances[stance] = distance;
    queue.push_back(stance);
  };
  for (const Square end : ends) {
    for (const Direction direction : kDirections) {
      if (plan.next(end, direction) == kNoSquare) continue;
      reach(flow == Flow::kForward ? sides.beside(end, direction) : sides.stance(end, player), 0);
    }
  }
  // Distances to the goals spread by pulls, and distances from the starts by pushes.
  for (std::size_t head = 0; head < queue.size(); ++head) {
    const Stance stance = queue[head];
    const Square box = sides.square(stance);
    for (const Direction side : kDirections) {
      if (sides.beside(box, side) != stance) continue;
      const Square to = plan.next(box, flow == Flow::kForward ? side : opposite(side));
      if (to != kNoSquare && plan.next(to, side) != kNoSquare)
        reach(sides.beside(to, side), distances[stance] + 1);
    }
  }
  return distances;
}

DistanceTable::DistanceTable(const Room& room, Flow flow, Budget& budget)
    : DistanceTable(
          room, room.ends(flow),
          [&](std::span<const Square> ends) { return room.lone_distances(flow, ends); }, budget) {}

DistanceTable::DistanceTable(const Room& room, std::span<const Square> ends,
                             const std::function<std::vector<Cost>(std::span<const Square>)>& distances_to,
                             Budget& budget)
    : distances_(budget) {
  constexpr std::size_t kMostEntries = 1 << 23;
  const std::size_t stances = room.sides.stances();
  has_every_end_ = ends.size() * stances <= kMostEntries;
  columns_ = has_every_end_ ? ends.size() : 1;
  distances_.resize(columns_ * stances);
  for (std::size_t column = 0; column < columns_; ++column) {
    budget.tick(static_cast<std::int64_t>(stances) * 4);
    const std::vector<Cost> found = distances_to(has_every_end_ ? ends.subspan(column, 1) : ends);
    for (std::size_t stance = 0; stance < stances; ++stance)
      distances_[stance * columns_ + column] = found[stance];
  }
}

}  // namespace levelsmith::sokoban
