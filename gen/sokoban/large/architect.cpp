#include "gen/sokoban/large/architect.h"

#include <algorithm>
#include <optional>

#include "gen/design/sketch.h"
#include "gen/sokoban/large/furnishing.h"
#include "gen/sokoban/large/goal_sketch.h"

namespace levelsmith::sokoban {
namespace {

// The lengths of a room's sides, and of the way into it: none opens it into the last room, and one is a door.
constexpr std::array kRoomSides{2, 3, 3, 3, 4, 4, 4, 5, 5, 6, 7};
constexpr std::array kWayLengths{0, 0, 1, 1, 1, 1, 1, 1, 1, 2, 3, 4};
constexpr int kSmallestRoom = 6;
// A second way is worth digging if it saves a walk of this length.
constexpr int kLeastDetour = 8;

class Architect {
 public:
  Architect(const Board& drawn, const RoomStyle& style, Random& random)
      : plan_(drawn, style), random_(random) {}

  Board draw(const BuildingSpec& spec) {
    const int drawn_goals = plan_.board().count(Piece::kGoal);
    const bool has_goal_room =
        spec.goal_room && drawn_goals == 0 && dig_goal_room(plan_, *spec.goal_room, spec.goals, random_);
    const int rooms = add_rooms(spec.floor * 19 / 20);
    join_parts();
    add_loops(rooms * random_.between(30, 70) / 100 + 1);
    furnish(plan_, {{}, plan_.board().height(), plan_.board().width()}, random_);
    finish_walls(plan_, spec.least_floor, random_);
    const RoomStyle::Goals goals = plan_.style().goals;
    if (goals != RoomStyle::Goals::kTogether && !has_goal_room)
      spread_goals(
          plan_, spec.goals,
          goals == RoomStyle::Goals::kScattered ? 1 : random_.between(2, spec.share_in_corners > 0.7 ? 3 : 6),
          spec.share_in_corners, random_);
    Board sketch = plan_.board();
    if (goals == RoomStyle::Goals::kTogether) sketch_goal_area(sketch, spec.goals, random_);
    return sketch;
  }

 private:
  // A place where floor meets a wall that can be dug.
  struct Opening {
    Cell inside;
    Direction way;
  };

  std::vector<Opening> openings() const {
    std::vector<Opening> found;
    for (const Cell cell : plan_.floor_cells()) {
      for (const Direction way : kDirections) {
        if (plan_.can_dig(cell.step(way))) found.push_back({cell, way});
      }
    }
    return found;
  }

  bool is_between_walls(Cell cell, Direction way) const {
    return plan_.can_dig(cell) && !plan_.is_floor(cell.step(turned(way))) &&
           !plan_.is_floor(cell.step(opposite(turned(way))));
  }

  int add_rooms(int floor) {
    constexpr int kMostFailures = 60;
    int rooms = 0;
    std::vector<Opening> places = openings();
    for (int failures = 0; plan_.floor() < floor && failures < kMostFailures;) {
      if (places.empty() ? !add_first_room() : !add_room(random_.pick(places))) {
        ++failures;
        continue;
      }
      ++rooms;
      failures = 0;
      places = openings();
    }
    return rooms;
  }

  bool add_first_room() {
    const Cell seed = plan_.board().cell(random_.below(plan_.board().area()));
    return dig_room(grow_room(seed, std::nullopt));
  }

  bool add_room(Opening opening) {
    const int length = random_.pick(kWayLengths);
    const Rectangle way_in = Rectangle{opening.inside.step(opening.way)}.grown(opening.way, length - 1);
    const std::vector<Cell> corridor = way_in.cells();
    if (!std::ranges::all_of(corridor, [&](Cell cell) { return is_between_walls(cell, opening.way); }))
      return false;
    const std::optional<Rectangle> room =
        grow_room(opening.inside.step(opening.way, length + 1), opposite(opening.way), length == 0);
    if (!room) return false;
    for (const Cell cell : corridor) plan_.dig(cell);
    return dig_room(room);
  }

  // The rectangle round `seed` that comes nearest to a random size, and keeps a wall between itself and all
  // floor. It does not grow towards the `entrance`, where it needs no wall if it `is_annex`.
  std::optional<Rectangle> grow_room(Cell seed, std::optional<Direction> entrance, bool is_annex = false) {
    const auto fits = [&](Rectangle room) {
      const Rectangle walled = is_annex ? room.with_rim().grown(*entrance, -1) : room.with_rim();
      return !plan_.has_floor(walled) &&
             std::ranges::all_of(room.cells(), [&](Cell cell) { return plan_.can_dig(cell); });
    };
    Rectangle room{seed};
    if (!fits(room)) return std::nullopt;
    const int height = random_.pick(kRoomSides);
    const int width = random_.pick(kRoomSides);
    std::vector<Direction> ways(kDirections.begin(), kDirections.end());
    std::erase(ways, entrance);
    while (!ways.empty()) {
      const Direction way = random_.pick(ways);
      const Rectangle larger = room.grown(way);
      if (larger.height <= height && larger.width <= width && fits(larger)) {
        room = larger;
      } else {
        std::erase(ways, way);
      }
    }
    if (room.area() < kSmallestRoom || std::min(room.height, room.width) < 2) return std::nullopt;
    return room;
  }

  bool dig_room(const std::optional<Rectangle>& room) {
    if (!room) return false;
    for (const Cell cell : room->cells()) plan_.dig(cell);
    furnish(plan_, *room, random_);
    return true;
  }

  // The steps to each cell from `from`, or -1.
  template <class Passable>
  std::vector<int> steps_from(std::vector<Cell> from, Passable passable) const {
    const Board& board = plan_.board();
    std::vector<int> steps(board.area(), -1);
    for (const Cell cell : from) steps[board.index(cell)] = 0;
    for (std::size_t head = 0; head < from.size(); ++head) {
      const Cell here = from[head];
      for (const Direction way : kDirections) {
        const Cell next = here.step(way);
        if (!passable(next) || steps[board.index(next)] >= 0) continue;
        steps[board.index(next)] = steps[board.index(here)] + 1;
        from.push_back(next);
      }
    }
    return steps;
  }

  // A template or a symmetry can leave parts that no room has joined.
  void join_parts() {
    const Board& board = plan_.board();
    const auto is_floor = [&](Cell cell) { return plan_.is_floor(cell); };
    for (std::vector<Cell> floor = plan_.floor_cells(); !floor.empty(); floor = plan_.floor_cells()) {
      const std::vector<int> steps = steps_from(
          board.flood(floor[0], is_floor), [&](Cell cell) { return is_floor(cell) || plan_.can_dig(cell); });
      const auto steps_to = [&](Cell cell) { return board.contains(cell) ? steps[board.index(cell)] : -1; };
      std::erase_if(floor, [&](Cell cell) { return steps_to(cell) <= 0; });
      if (floor.empty()) return;
      for (Cell cell = std::ranges::min(floor, {}, steps_to); steps_to(cell) > 0; plan_.dig(cell))
        cell = cell.step(*std::ranges::find_if(
            kDirections, [&](Direction way) { return steps_to(cell.step(way)) == steps_to(cell) - 1; }));
    }
  }

  // A corridor with at most one bend, and the floor at its far end; or nothing.
  std::vector<Cell> tunnel_from(Opening opening) {
    constexpr int kLongest = 9;
    const int bend = random_.between(2, 2 * kLongest);
    Direction way = opening.way;
    std::vector<Cell> cells;
    for (Cell cell = opening.inside.step(way); std::ssize(cells) <= kLongest; cell = cell.step(way)) {
      cells.push_back(cell);
      if (plan_.is_floor(cell)) return cells;
      if (!is_between_walls(cell, way)) break;
      if (std::ssize(cells) != bend) continue;
      if (plan_.is_floor(cell.step(way))) break;
      way = random_.chance(0.5) ? turned(way) : opposite(turned(way));
    }
    return {};
  }

  void add_loops(int loops) {
    std::vector<Opening> places = openings();
    random_.shuffle(places);
    for (auto place = places.begin(); loops > 0 && place != places.end(); ++place) {
      const std::vector<Cell> tunnel = tunnel_from(*place);
      if (tunnel.size() < 2) continue;
      const std::vector<int> steps =
          steps_from({place->inside}, [&](Cell cell) { return plan_.is_floor(cell); });
      if (steps[plan_.board().index(tunnel.back())] < std::ssize(tunnel) + kLeastDetour) continue;
      for (const Cell cell : tunnel) plan_.dig(cell);
      --loops;
    }
  }

  Blueprint plan_;
  Random& random_;
};

}  // namespace

Board sketch_building(const Board& drawn, const RoomStyle& style, const BuildingSpec& spec, Random& random) {
  return Architect(drawn, style, random).draw(spec);
}

}  // namespace levelsmith::sokoban
