#include "verify/maze/relaxed_play.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace levelsmith::maze {
namespace {

constexpr std::array<Direction, 2> kGazes{kLeft, kRight};

}  // namespace

RelaxedPlay::RelaxedPlay(const Labyrinth& maze) : maze_(maze), bare_spots_(maze.plan.squares()) {
  for (const Square square : maze.plan.floor()) {
    for (const Direction way : kDirections) {
      if (maze.plan.after_push(square, way) != kNoSquare) bare_spots_[square].ways |= 1U << way;
    }
    for (const int side : {0, 1}) {
      if (!maze.is_in_line(square, kGazes[side])) bare_spots_[square].shields[side].first = kAny;
    }
  }
}

inline bool RelaxedPlay::lacks(const Holders& holders, Index rock) const {
  if (holders.first == kNobody) return true;
  const Index first = arrivals_[holders.first].rock;
  return holders.second == kNobody && first != kAny && first != rock;
}

inline RelaxedPlay::Index RelaxedPlay::other_than(Index rock, const Holders& holders) const {
  const bool is_the_same = holders.first != kNobody && rock != kAny && arrivals_[holders.first].rock == rock;
  return is_the_same ? holders.second : holders.first;
}

void RelaxedPlay::shade(Square screen, Index arrival) {
  for (const int side : {0, 1}) {
    if (!maze_.is_in_line(screen, kGazes[side])) continue;
    for (Square behind = screen; (behind = maze_.plan.next(behind, kGazes[side])) != kNoSquare;) {
      Holders& shields = spots_[behind].shields[side];
      if (!lacks(shields, arrivals_[arrival].rock)) break;
      (shields.first == kNobody ? shields.first : shields.second) = arrival;
    }
  }
}

void RelaxedPlay::arrive(Index rock, Square square, Index before) {
  const auto arrival = static_cast<Index>(arrivals_.size());
  Holders& rocks = spots_[square].rocks;
  if (!lacks(rocks, rock)) return;
  (rocks.first == kNobody ? rocks.first : rocks.second) = arrival;
  arrivals_.push_back({rock, square, before, spots_[square].ways});
  // A third rock gets no arrival of its own, so from here on the second stands for any.
  if (rocks.second == arrival) arrivals_[arrival].rock = kAny;
  if (maze_.shields) shade(square, arrival);
  movable_.push_back(arrival);
}

void RelaxedPlay::enter(Square square) {
  Spot& spot = spots_[square];
  spot.is_met = spot.is_walked = true;
  keys_left_ -= std::exchange(spot.has_key, false);
  maze_.for_each_step(square, kNoRocks, [&](Square next) {
    if (std::exchange(spots_[next].is_met, true)) return;
    spots_[next].walked_from = square;
    waiting_.push_back(next);
  });
}

void RelaxedPlay::walk() {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < waiting_.size(); ++i) {
    const Square square = waiting_[i];
    const Spot& spot = spots_[square];
    if (spot.is_walked) continue;
    if (spot.has_unmoved_rock || spot.shields[0].first == kNobody || spot.shields[1].first == kNobody) {
      waiting_[kept++] = square;
    } else {
      enter(square);
    }
  }
  waiting_.resize(kept);
}

inline bool RelaxedPlay::may_push(const Arrival& arrival, Direction way) const {
  const Square stand = arrival.square - maze_.plan.offset(way);
  const Spot& ahead = spots_[arrival.square + maze_.plan.offset(way)];
  if (!spots_[stand].is_walked || ahead.has_unmoved_rock || ahead.has_key) return false;
  if (!maze_.is_in_line(arrival.square) && !maze_.is_in_line(stand)) return true;
  return std::ranges::all_of(std::array{0, 1}, [&](int side) {
    if (way == opposite(kGazes[side]) && maze_.shields) return true;  // Towards the snake, behind the rock.
    return other_than(arrival.rock, spots_[arrival.square].shields[side]) != kNobody &&
           other_than(arrival.rock, spots_[stand].shields[side]) != kNobody;
  });
}

// Makes every push that is possible now, and returns whether there was one.
bool RelaxedPlay::push() {
  pushes_.clear();
  std::erase_if(movable_, [&](Index index) {
    Arrival& arrival = arrivals_[index];
    for (unsigned ways = arrival.ways_left; ways != 0; ways &= ways - 1) {
      const auto way = static_cast<Direction>(std::countr_zero(ways));
      const Holders& ahead = spots_[arrival.square + maze_.plan.offset(way)].rocks;
      if (!spots_[arrival.square].is_walked || lacks(ahead, arrival.rock)) {
        if (!may_push(arrival, way)) continue;
        pushes_.emplace_back(index, way);
      }
      arrival.ways_left ^= 1U << way;
    }
    return arrival.ways_left == 0;
  });
  for (const auto& [index, way] : pushes_) {
    const Square from = arrivals_[index].square;
    const Square to = from + maze_.plan.offset(way);
    arrive(arrivals_[index].rock, to, index);
    spots_[from].has_unmoved_rock = false;
    if (spots_[from].is_walked) continue;
    const Index last = static_cast<Index>(arrivals_.size()) - 1;
    spots_[from].cleared_by = arrivals_[last].before == index ? last : spots_[to].rocks.first;
    spots_[from].walked_from = from - maze_.plan.offset(way);
    enter(from);
  }
  return !pushes_.empty();
}

bool RelaxedPlay::is_hopeful(const Position& position) {
  spots_ = bare_spots_;
  arrivals_.assign(1, {kAny, kNoSquare, kNobody});
  movable_.clear();
  waiting_.clear();
  targets_ = position.keys;
  keys_left_ = static_cast<int>(position.keys.size());
  for (const Square key : position.keys) {
    spots_[key].has_key = true;
    shade(key, kAny);
  }
  for (const Square rock : position.rocks) {
    spots_[rock].has_unmoved_rock = true;
    arrive(static_cast<Index>(arrivals_.size()), rock, kNobody);
  }
  enter(position.player);
  do {
    walk();
    if (keys_left_ > 0) continue;
    maze_.for_each_doorstep(kNoRocks, [&](Square square) {
      if (reaches(square) && targets_.size() == position.keys.size()) targets_.push_back(square);
    });
    if (targets_.size() > position.keys.size()) return true;
  } while (push());
  return false;
}

void RelaxedPlay::count_arrival(Index arrival) {
  if (arrival == kNobody || arrivals_[arrival].before == kNobody) return;
  if (!std::exchange(arrivals_[arrival].is_counted, true)) needed_.push_back(arrival);
}

void RelaxedPlay::count_walk(Square square) {
  while (square != kNoSquare && !std::exchange(spots_[square].is_counted, true)) {
    const Spot& spot = spots_[square];
    count_arrival(spot.cleared_by);
    for (const Holders& shield : spot.shields) count_arrival(shield.first);
    square = spot.walked_from;
  }
}

Cost RelaxedPlay::count_pushes() {
  needed_.clear();
  first_pushes_.clear();
  for (const Square target : targets_) count_walk(target);
  for (std::size_t i = 0; i < needed_.size(); ++i) {
    const Arrival& after = arrivals_[needed_[i]];
    const Arrival& before = arrivals_[after.before];
    const Square stand = 2 * before.square - after.square;
    if (before.before == kNobody) first_pushes_.push_back({before.square, after.square});
    count_arrival(after.before);
    count_walk(stand);
    for (const int side : {0, 1}) {
      if (before.square - after.square == maze_.plan.offset(kGazes[side])) continue;
      for (const Square square : {before.square, stand})
        count_arrival(other_than(before.rock, spots_[square].shields[side]));
    }
  }
  return static_cast<Cost>(needed_.size());
}

}  // namespace levelsmith::maze
