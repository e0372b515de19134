#include "verify/sokoban/diagnosis.h"

#include <fmt/format.h>

#include <algorithm>

#include "verify/grid/exposed_start.h"
#include "verify/sokoban/room/bit_room.h"

namespace levelsmith::sokoban {
namespace {

constexpr PieceSet kBoxOrFixed = kFixed | set_of(Piece::kBox);

// The facts that keep a lone piece from meeting any `partner`: the cells in its range hold none, and these
// walls bound the range. Empty if only the player's side keeps them apart, which no such facts can say.
std::vector<Fact> confinement(const Room& room, Square start, Piece piece, Piece partner) {
  std::vector<Fact> facts{{piece, room.plan.cell(start), true}};
  std::vector<bool> seen(room.plan.squares());
  seen[start] = true;
  for (std::vector<Square> pending{start}; !pending.empty();) {
    const Square square = pending.back();
    const Cell cell = room.plan.cell(square);
    pending.pop_back();
    if (room.board.has(cell, partner)) return {};
    facts.push_back({partner, cell, false});
    for (const Direction direction : kDirections) {
      const bool is_box = piece == Piece::kBox;
      const Square next =
          is_box ? room.plan.after_push(square, direction) : room.plan.after_pull(square, direction);
      if (next == kNoSquare) {
        const bool is_wall_ahead = room.plan.next(square, direction) == kNoSquare;
        facts.push_back({Piece::kWall, cell.step(direction, is_wall_ahead ? 1 : is_box ? -1 : 2), true});
      } else if (!seen[next]) {
        seen[next] = true;
        pending.push_back(next);
      }
    }
  }
  return facts;
}

std::optional<Refutation> find_dead_box(const Room& room) {
  const std::vector<Cost> to_goal = room.lone_distances(PlayMode::kForward, room.goals);
  for (const Square box : room.boxes) {
    if (to_goal[room.sides.box_state(box, room.player)] < kFar) continue;
    const auto blocked = [&](Direction axis) {
      return room.plan.next(box, axis) == kNoSquare || room.plan.next(box, opposite(axis)) == kNoSquare;
    };
    return Refutation{
        fmt::format("the box at {} is {}", describe(room.plan.cell(box)),
                    blocked(kLeft) && blocked(kUp) ? "stuck in a corner"
                                                   : "on a dead cell: no pushes lead to a goal"),
        {room.plan.cell(box)},
        confinement(room, box, Piece::kBox, Piece::kGoal)};
  }
  return std::nullopt;
}

std::optional<Refutation> find_unreachable_goal(const Room& room) {
  const std::vector<Cost> from_start = room.lone_distances(PlayMode::kBackward, room.boxes);
  for (const Square goal : room.goals) {
    const auto arrives = [&](Direction side) {
      return room.plan.next(goal, side) != kNoSquare && from_start[room.sides.beside(goal, side)] < kFar;
    };
    if (std::ranges::any_of(kDirections, arrives)) continue;
    return Refutation{fmt::format("no box can be pushed to the goal at {}", describe(room.plan.cell(goal))),
                      {room.plan.cell(goal)},
                      confinement(room, goal, Piece::kGoal, Piece::kBox)};
  }
  return std::nullopt;
}

// The boxes and walls that hold `box` in place. `frozen` has only the frozen boxes.
std::vector<Fact> holders(const Board& frozen, Cell box) {
  std::vector<Fact> facts{{Piece::kGoal, box, false}};
  for (const Cell cell : frozen.flood(box, [&](Cell next) { return frozen.has(next, Piece::kBox); })) {
    facts.push_back({Piece::kBox, cell, true});
    for (const Direction axis : {kLeft, kUp}) {
      const Cell one = cell.step(axis);
      const Cell other = cell.step(opposite(axis));
      if (!frozen.has_any(one, kBoxOrFixed) && !frozen.has_any(other, kBoxOrFixed))
        return {};  // Dead cells do.
      for (const Cell side : {one, other}) {
        if (frozen.has_any(side, kFixed)) facts.push_back({Piece::kWall, side, true});
      }
    }
  }
  return facts;
}

template <class Bits>
std::optional<Refutation> find_frozen_box(const Room& room) {
  const BitRoom<Bits> bit_room(room);
  const Bits& boxes = bit_room.start;
  const Bits frozen = bit_room.freeze.frozen(boxes);
  for (const Square box : room.boxes) {
    const Cell cell = room.plan.cell(box);
    if (bit_room.goals.has(box) || !frozen.has(box)) continue;
    Board board = room.board;
    (boxes - frozen).for_each([&](Square loose) { board.remove(room.plan.cell(loose), Piece::kBox); });
    return Refutation{fmt::format("the box at {} is frozen off goal by its neighbours", describe(cell)),
                      {cell},
                      holders(board, cell)};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Refutation> diagnose_shields(const Room& room) {
  if (room.barred.empty()) return std::nullopt;
  constexpr std::string_view kCause =
      "without a step into a snake's sight, where no shield could end on a goal";
  if (const std::optional<Refutation> box = find_dead_box(room))
    return Refutation{fmt::format("the box at {} cannot reach a goal {}", describe(box->blamed[0]), kCause),
                      box->blamed};
  if (const std::optional<Refutation> goal = find_unreachable_goal(room))
    return Refutation{fmt::format("the goal at {} cannot be filled {}", describe(goal->blamed[0]), kCause),
                      goal->blamed};
  return std::nullopt;
}

std::optional<Refutation> diagnose(const Room& room) {
  if (auto found = find_exposed_start(room.board, room.plan.cell(room.player))) return found;
  if (auto found = find_dead_box(room)) return found;
  if (auto found = find_unreachable_goal(room)) return found;
  return with_bitboard_for(room.plan, [&]<class Bits> { return find_frozen_box<Bits>(room); });
}

}  // namespace levelsmith::sokoban
