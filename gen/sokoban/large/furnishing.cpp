#include "gen/sokoban/large/furnishing.h"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

namespace levelsmith::sokoban {
namespace {

enum class Manner { kPillars, kShortWalls, kStubs };

// The open rectangles that the style forbids, of those that overlap `area`.
std::vector<Rectangle> halls_over(const Blueprint& blueprint, Rectangle area) {
  std::vector<Rectangle> found;
  for (const RoomStyle::Hall hall : blueprint.style().halls()) {
    for (const Cell corner : area.grown(kUp, hall.height - 1).grown(kLeft, hall.width - 1).cells()) {
      const Rectangle open{corner, hall.height, hall.width};
      if (blueprint.is_all_floor(open) && !blueprint.has_goal(open)) found.push_back(open);
    }
  }
  return found;
}

// How many separate runs of wall lie round a cell. With more than one, a wall on it would join them.
int walls_around(const Blueprint& blueprint, Cell cell) {
  int runs = 0;
  for (const Direction way : kDirections) {
    const Cell side = cell.step(way);
    const Cell corner = side.step(turned(way));
    runs += blueprint.is_floor(side) &&
            !(blueprint.is_floor(corner) && blueprint.is_floor(cell.step(turned(way))));
  }
  return runs;
}

bool would_make_dead_end(const Blueprint& blueprint, Cell cell) {
  return std::ranges::any_of(kDirections, [&](Direction way) {
    return blueprint.is_floor(cell.step(way)) && blueprint.exits(cell.step(way)) <= 2;
  });
}

// Tries the change, and takes it back if it makes a hall.
bool dig_without_hall(Blueprint& blueprint, Rectangle area) {
  std::vector<Cell> walls = area.cells();
  std::erase_if(walls, [&](Cell cell) { return blueprint.is_floor(cell); });
  if (!std::ranges::all_of(walls, [&](Cell cell) { return blueprint.can_dig(cell); })) return false;
  for (const Cell cell : walls) blueprint.dig(cell);
  if (halls_over(blueprint, area).empty()) return true;
  for (const Cell cell : walls) blueprint.wall(cell);
  return false;
}

void widen_corridors(Blueprint& blueprint) {
  for (const Cell cell : blueprint.floor_cells()) {
    for (const int walls : {1, 2}) {
      for (const Direction way : kDirections) {
        const Rectangle square = Rectangle{cell}.grown(way).grown(turned(way));
        const auto is_wall = [&](Cell other) { return !blueprint.is_floor(other); };
        if (!blueprint.is_in_a_room(cell) && std::ranges::count_if(square.cells(), is_wall) == walls)
          dig_without_hall(blueprint, square);
      }
    }
  }
}

void wall_up_dead_ends(Blueprint& blueprint) {
  for (int before = -1; std::exchange(before, blueprint.floor()) != blueprint.floor();) {
    for (const Cell cell : blueprint.floor_cells()) {
      if (blueprint.exits(cell) < 2) blueprint.wall(cell);
    }
  }
}

}  // namespace

void furnish(Blueprint& blueprint, Rectangle room, Random& random) {
  const Manner manner =
      random.pick(std::array{Manner::kPillars, Manner::kPillars, Manner::kShortWalls, Manner::kStubs});
  std::vector<Cell> placed;
  const auto appeal = [&](Cell cell, int halls) {
    const int runs = walls_around(blueprint, cell);
    const bool is_in_line = std::ranges::any_of(
        placed, [&](Cell other) { return other.row == cell.row || other.column == cell.column; });
    const bool suits = manner == Manner::kStubs ? blueprint.exits(cell) == 3 : runs == 0;
    const bool hangs_by_a_corner = runs > 0 && blueprint.exits(cell) == 4;
    return 2 * std::min(halls, 4) + 6 * suits + 3 * is_in_line - 4 * hangs_by_a_corner - 20 * (runs > 1) -
           20 * would_make_dead_end(blueprint, cell) + random.below(4);
  };
  for (;;) {
    std::map<Cell, int> halls_through;
    for (const Rectangle hall : halls_over(blueprint, room)) {
      for (const Cell cell : hall.cells()) {
        if (blueprint.can_wall(cell)) ++halls_through[cell];
      }
    }
    if (halls_through.empty()) return;
    std::pair<int, Cell> best{std::numeric_limits<int>::min(), {}};
    for (const auto& [cell, halls] : halls_through) best = std::max(best, {appeal(cell, halls), cell});
    blueprint.wall(placed.emplace_back(best.second));
    const Cell next = best.second.step(random.pick(kDirections));
    const bool can_go_on = room.contains(next) && blueprint.exits(next) == 3 &&
                           walls_around(blueprint, next) == 1 && !would_make_dead_end(blueprint, next);
    if (manner != Manner::kPillars && can_go_on && blueprint.style().openness != RoomStyle::Openness::kOpen)
      blueprint.wall(next);
  }
}

void finish_walls(Blueprint& blueprint, int floor, Random& random) {
  constexpr int kTriesPerCell = 12;
  wall_up_dead_ends(blueprint);
  const bool is_open = blueprint.style().openness == RoomStyle::Openness::kOpen;
  if (is_open) widen_corridors(blueprint);
  // A square that takes in a pair of floor cells is a bay in a wall, and one that takes in three fills a
  // corner.
  const std::vector<Cell> cells = blueprint.board().cells();
  for (int tries = kTriesPerCell * blueprint.board().area(); blueprint.floor() < floor && tries > 0;
       --tries) {
    const Rectangle square{random.pick(cells), 2, 2};
    const auto is_floor = [&](Cell cell) { return blueprint.is_floor(cell); };
    if (std::ranges::count_if(square.cells(), is_floor) >= 2) dig_without_hall(blueprint, square);
  }
}

}  // namespace levelsmith::sokoban
