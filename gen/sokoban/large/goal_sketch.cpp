#include "gen/sokoban/large/goal_sketch.h"

#include <algorithm>
#include <cmath>

namespace levelsmith::sokoban {
namespace {

struct Outline {
  Rectangle block;
  Rectangle whole;
  Direction front;
};

Outline shape_goal_room(const Blueprint& blueprint, GoalRoom kind, int goals, Random& random) {
  using Symmetry = RoomStyle::Symmetry;
  constexpr double kShareOfDeepAprons = 0.65;
  const Symmetry symmetry = blueprint.style().symmetry;
  const Board& board = blueprint.board();
  const Direction front =
      symmetry == Symmetry::kMirror ? random.pick(std::array{kUp, kDown}) : random.pick(kDirections);
  const int side = static_cast<int>(std::sqrt(goals));
  const int deep = random.between(std::min(2, side), side + 2);
  const int broad = std::max(2, (goals + random.below(3) + deep - 1) / deep);
  const Rectangle block{{}, front % 2 == 0 ? broad : deep, front % 2 == 0 ? deep : broad};
  Outline room{block, block.grown(front, random.chance(kShareOfDeepAprons) ? 2 : 1), front};
  if (symmetry == Symmetry::kRotate)
    room.whole = room.whole.grown(opposite(front), (room.whole.area() - block.area()) / broad);
  if (kind != GoalRoom::kVault) room.whole = kind == GoalRoom::kIsland ? block.with_rim() : block;

  Cell corner{random.between(1, std::max(1, board.height() - 1 - room.whole.height)),
              random.between(1, std::max(1, board.width() - 1 - room.whole.width))};
  // With its back near the outer wall, the room leaves the rest of the board in one piece.
  const int gap = random.below(4) / 3;
  if (kind == GoalRoom::kVault && front % 2 == 0)
    corner.column = front == kRight ? 1 + gap : board.width() - 1 - gap - room.whole.width;
  if (kind == GoalRoom::kVault && front % 2 == 1)
    corner.row = front == kDown ? 1 + gap : board.height() - 1 - gap - room.whole.height;
  if (symmetry != Symmetry::kNone) corner.column = (board.width() - room.whole.width) / 2;
  if (symmetry == Symmetry::kRotate) corner.row = (board.height() - room.whole.height) / 2;
  room.block.corner = {corner.row - room.whole.corner.row, corner.column - room.whole.corner.column};
  room.whole.corner = corner;
  return room;
}

// In a template the outer wall can be anywhere.
Outline moved_anywhere(Outline room, const Blueprint& blueprint, Random& random) {
  const RoomStyle::Symmetry symmetry = blueprint.style().symmetry;
  const int rows = symmetry == RoomStyle::Symmetry::kRotate
                       ? 0
                       : random.below(blueprint.board().height()) - room.whole.corner.row;
  const int columns = symmetry != RoomStyle::Symmetry::kNone
                          ? 0
                          : random.below(blueprint.board().width()) - room.whole.corner.column;
  for (Rectangle* part : {&room.block, &room.whole})
    part->corner = {part->corner.row + rows, part->corner.column + columns};
  return room;
}

bool fits(const Blueprint& blueprint, const Outline& room) {
  const Board& board = blueprint.board();
  return std::ranges::all_of(room.whole.cells(), [&](Cell cell) {
    return (blueprint.can_dig(cell) || board.at(cell) == 0) &&
           room.whole.contains(blueprint.style().twin(board, cell));
  });
}

// The cells that are too many for the goals become pillars, or notches in the block's front.
void fill_block(Blueprint& blueprint, const Outline& room, int goals, Random& random) {
  std::vector<Cell> cells = room.block.cells();
  const bool has_pillars = random.chance(0.5);
  for (int tries = 8; has_pillars && tries > 0; --tries) {
    const Cell cell = random.pick(cells);
    const Cell twin = blueprint.style().twin(blueprint.board(), cell);
    if (std::ssize(cells) - (twin == cell ? 1 : 2) < goals || !blueprint.can_wall(cell)) continue;
    blueprint.wall(cell);
    std::erase_if(cells, [&](Cell other) { return !blueprint.is_floor(other); });
  }
  const Rectangle front = room.block.edge(room.front);
  const auto off_centre = [&](Cell cell) {
    return std::abs(2 * (cell.row - front.corner.row) + 1 - front.height) +
           std::abs(2 * (cell.column - front.corner.column) + 1 - front.width);
  };
  const int sign = random.chance(0.5) ? 1 : -1;
  std::ranges::stable_sort(
      cells, {}, [&](Cell cell) { return std::pair(front.contains(cell), sign * off_centre(cell)); });
  cells.resize(goals);
  for (const Cell cell : cells) blueprint.add_goal(cell);
}

void settle_walls(Blueprint& blueprint, const Outline& room, Random& random) {
  std::vector<Cell> doors = room.whole.grown(room.front).edge(room.front).cells();
  random.shuffle(doors);
  doors.resize(1);
  // A second way in lets the player get behind the boxes.
  if (random.chance(0.6)) {
    const Direction side = random.pick(kDirections);
    doors.push_back(random.pick(room.whole.grown(side).edge(side).cells()));
  }
  const auto is_door = [&](Cell cell) {
    return std::ranges::count(doors, cell) +
               std::ranges::count(doors, blueprint.style().twin(blueprint.board(), cell)) >
           0;
  };
  const bool has_wide_doors = blueprint.style().openness == RoomStyle::Openness::kOpen;
  for (const Cell cell : room.whole.with_rim().cells()) {
    if (room.whole.contains(cell) || !(is_door(cell) || has_wide_doors)) blueprint.settle(cell);
  }
}

}  // namespace

bool dig_goal_room(Blueprint& blueprint, GoalRoom kind, int goals, Random& random) {
  constexpr int kTriesAtTheWall = 12;
  constexpr int kTries = 300;
  for (int tried = 0; tried < kTries; ++tried) {
    Outline room = shape_goal_room(blueprint, kind, goals, random);
    if (tried >= kTriesAtTheWall) room = moved_anywhere(room, blueprint, random);
    if (!fits(blueprint, room)) continue;
    for (const Cell cell : room.whole.cells()) blueprint.dig(cell);
    fill_block(blueprint, room, goals, random);
    if (kind != GoalRoom::kYard) settle_walls(blueprint, room, random);
    return true;
  }
  return false;
}

void spread_goals(Blueprint& blueprint, int goals, int most_in_group, double share_in_corners,
                  Random& random) {
  constexpr int kTriesPerGoal = 100;
  const std::vector<Cell> floor = blueprint.floor_cells();
  const auto can_be_pushed_to = [&](Cell cell) {
    return blueprint.board().at(cell) == 0 && std::ranges::any_of(kDirections, [&](Direction way) {
             return blueprint.is_floor(cell.step(way)) && blueprint.is_floor(cell.step(way, 2));
           });
  };
  // A goal in a door would cut the level in two.
  const auto is_in_a_room = [&](Cell cell) { return blueprint.is_in_a_room(cell); };
  std::vector<Cell> corners = floor;
  std::erase_if(corners, [&](Cell cell) { return blueprint.exits(cell) > 2; });
  bool in_corner = random.chance(share_in_corners);
  int missing = goals - blueprint.board().count(Piece::kGoal);
  for (int tries = kTriesPerGoal * missing; missing > 0 && tries > 0 && !floor.empty(); --tries) {
    const int size = std::min(missing, random.between(std::min(2, most_in_group), most_in_group));
    const Direction way = random.pick(kDirections);
    const Direction side = random.chance(0.5) ? turned(way) : opposite(turned(way));
    const int lines = size % 2 == 0 && size > 2 ? 2 : 1;
    const Cell first = random.pick(in_corner && !corners.empty() ? corners : floor);
    if (in_corner &&
        (blueprint.is_floor(first.step(opposite(way))) || blueprint.is_floor(first.step(opposite(side)))))
      continue;
    const Rectangle group = Rectangle{first}.grown(way, size / lines - 1).grown(side, lines - 1);
    const std::vector<Cell> cells = group.cells();
    const bool is_pressed = tries < kTriesPerGoal * goals / 2;
    if (blueprint.has_goal(is_pressed ? group.with_rim() : group.with_rim().with_rim()) ||
        !std::ranges::all_of(cells, can_be_pushed_to) || !std::ranges::all_of(cells, is_in_a_room))
      continue;
    // Along a wall a group looks meant, and leaves the room open.
    if (!is_pressed && std::ranges::all_of(cells, [&](Cell cell) { return blueprint.exits(cell) == 4; }))
      continue;
    for (const Cell cell : cells) blueprint.add_goal(cell);
    missing -= size;
    in_corner = random.chance(share_in_corners);
  }
}

}  // namespace levelsmith::sokoban
