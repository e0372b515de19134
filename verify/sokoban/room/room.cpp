#include "verify/sokoban/room/room.h"

#include <cassert>

#include "levels/snakes.h"
#include "levels/sokoban/rules.h"

namespace levelsmith::sokoban {

namespace {

// The box that is nearest to a snake can only be pushed towards it, since any other push leaves the player in
// sight. So a shield stays on its line for good, and has to end on a goal there. No solution has a box
// between a snake and its first goal, and so none has the player there, or on what that cuts off.
std::vector<bool> barred_squares(const Room& room) {
  std::vector<bool> is_watched(room.board.area());
  for (const Cell snake : room.board.find(Piece::kSnake)) {
    for (const Direction way : {kLeft, kRight}) {
      for (const Cell cell : line_of_sight(room.board, snake, way, kFixed)) {
        is_watched[room.board.index(cell)] = true;
        if (room.shields && room.board.has(cell, Piece::kGoal)) break;
      }
    }
  }
  const auto is_open = [&](Cell cell) {
    return !room.board.has_any(cell, kFixed) && !is_watched[room.board.index(cell)];
  };
  std::vector<bool> barred(room.plan.squares(), true);
  for (const Cell cell : room.board.flood(room.plan.cell(room.player), is_open))
    barred[room.plan.square(cell)] = false;
  return barred;
}

}  // namespace

Room::Room(const Rows& rows, const Variant& variant)
    : board(playing_area(Board(rows, kLegend))),
      plan(board),
      properties(properties_of(plan)),
      sides(plan),
      boxes(plan.squares_with(board, Piece::kBox)),
      goals(plan.squares_with(board, Piece::kGoal)),
      player(plan.squares_with(board, Piece::kPlayer)[0]),
      shields(variant.shields) {
  find_live_squares();
}

void Room::study_snakes() {
  if (plan.beside_snakes().empty()) return;
  barred = barred_squares(*this);
  find_live_squares();
  Room walled = *this;
  walled.board = with_snakes_as_walls(board);
  walled.plan = FloorPlan(walled.board);
  walled.properties = properties_of(walled.plan);
  relaxation = std::make_shared<const Room>(std::move(walled));
}

void Room::find_live_squares() {
  assert(has(kBasicNeeds));
  live.clear();
  least_pushes = 0;
  const std::vector<Cost> to_goal = lone_distances(PlayMode::kForward, goals);
  const std::vector<Cost> from_start = lone_distances(PlayMode::kBackward, boxes);
  for (BoxState box_state = 0; box_state < sides.box_states(); ++box_state) {
    const Square square = sides.square(box_state);
    const bool is_end = board.has_any(plan.cell(square), set_of(Piece::kBox, Piece::kGoal));
    const bool on_a_way = to_goal[box_state] < kFar && from_start[box_state] < kFar;
    if ((is_end || on_a_way) && (live.empty() || live.back() != square)) live.push_back(square);
  }
  for (const Square box : boxes) {
    const Cost distance = to_goal[sides.box_state(box, player)];
    least_pushes += distance < kFar ? distance : 0;
  }
}

double Room::placements(std::size_t count) const {
  double ways = 1;
  for (std::size_t i = 0; i < count; ++i)
    ways *= static_cast<double>(live.size() - i) / static_cast<double>(i + 1);
  return ways;
}

std::vector<Cost> Room::lone_distances(PlayMode mode, std::span<const Square> ends) const {
  std::vector<Cost> distances(sides.box_states(), kFar);
  std::vector<BoxState> queue;
  queue.reserve(distances.size());
  const auto reach = [&](BoxState box_state, Cost distance) {
    if (distances[box_state] != kFar) return;
    distances[box_state] = distance;
    queue.push_back(box_state);
  };
  for (const Square end : ends) {
    for (const Direction direction : kDirections) {
      if (plan.next(end, direction) == kNoSquare) continue;
      reach(mode == PlayMode::kForward ? sides.beside(end, direction) : sides.box_state(end, player), 0);
    }
  }
  // Distances to the goals spread by pulls, and distances from the starts by pushes.
  for (std::size_t head = 0; head < queue.size(); ++head) {
    const BoxState box_state = queue[head];
    const Square box = sides.square(box_state);
    for (const Direction side : kDirections) {
      if (sides.beside(box, side) != box_state) continue;
      Square to = mode == PlayMode::kForward ? plan.after_pull(box, side) : after_push(box, opposite(side));
      if (mode == PlayMode::kForward && to != kNoSquare && after_push(to, opposite(side)) == kNoSquare)
        to = kNoSquare;
      if (to != kNoSquare) reach(sides.beside(to, side), distances[box_state] + 1);
    }
  }
  return distances;
}

DistanceTable::DistanceTable(const Room& room, PlayMode mode, Budget& budget)
    : DistanceTable(
          room, room.ends(mode),
          [&](std::span<const Square> ends) { return room.lone_distances(mode, ends); }, budget) {}

DistanceTable::DistanceTable(const Room& room, std::span<const Square> ends,
                             const std::function<std::vector<Cost>(std::span<const Square>)>& distances_to,
                             Budget& budget)
    : distances_(budget) {
  constexpr std::size_t kMostEntries = 1 << 23;
  const std::size_t box_states = room.sides.box_states();
  has_every_end_ = ends.size() * box_states <= kMostEntries;
  columns_ = has_every_end_ ? ends.size() : 1;
  distances_.resize(columns_ * box_states);
  for (std::size_t column = 0; column < columns_; ++column) {
    budget.tick(static_cast<std::int64_t>(box_states) * 4);
    const std::vector<Cost> found = distances_to(has_every_end_ ? ends.subspan(column, 1) : ends);
    for (std::size_t box_state = 0; box_state < box_states; ++box_state)
      distances_[box_state * columns_ + column] = found[box_state];
  }
}

}  // namespace levelsmith::sokoban
