#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "verify/sokoban/detours/potential.h"
#include "verify/sokoban/moves/directed_room.h"

namespace levelsmith::sokoban {

// What each move costs in detours, and which boxes have a direct route: one macro move with no detour.
template <class Bits>
class DirectRoutes {
 public:
  // A move onto `free_ground` counts as no detour.
  DirectRoutes(const DirectedRoom<Bits>& room, const Potential& potential, const Bits& free_ground)
      : room_(room), potential_(potential), free_ground_(free_ground) {
    for (const Direction way : kDirections) {
      free_[way] = room->none();
      (room->live & room->step(room->live, opposite(way))).for_each([&](Square from) {
        if (detour(room.move(from, way)) == 0) free_[way].add(from);
      });
    }
  }

  Cost detour(const Move& move) const {
    const Cost cost = room_.pulls() ? potential_.detour(move.to, opposite(move.way))
                                    : potential_.detour(move.from, move.way);
    return cost != kFar && free_ground_.has(move.to) ? 0 : cost;
  }

  // The squares that would have a direct route to one of `ends`, if the player could always get round the
  // box.
  Bits route_squares(const Bits& boxes, const Bits& region, const Bits& ends) const {
    const Bits open = room_->floor() - boxes;
    const auto departures = [&](Direction way) {
      return free_[way] & ((room_.served_by(region, way) & boxes) | (room_.served_by(open, way) & open));
    };
    return lone_box(*room_, departures).origins_for(ends, open);
  }

  // Takes the box on `from` through `on_routes` squares, until `will_do` accepts a move. Then route() has the
  // moves.
  template <class WillDo>
  bool follow(const Bits& boxes, const Bits& region, Square from, const Bits& on_routes, WillDo&& will_do) {
    open_ = (room_->floor() - boxes) | room_->only(from);
    unvisited_.fill((on_routes - boxes) | room_->only(from));
    route_.clear();
    return std::ranges::any_of(kDirections, [&](Direction way) {
      const Move move = room_.move(from, way);
      return is_open(move) && region.has(stand_for(move)) && go_on(move, will_do);
    });
  }
  // Last first.
  const std::vector<Move>& route() const { return route_; }

  // The boxes that can go to one of `ends` in turn, if each vanishes there.
  Bits removable(const Bits& boxes, const Bits& region, const Bits& ends, const Bits& staying) {
    const Bits on_routes = route_squares(boxes, region, ends);
    Bits gone = room_->none();
    ((on_routes & boxes) - staying).for_each([&](Square box) {
      if (follow(boxes - gone, region, box, on_routes, [&](const Move& move) { return ends.has(move.to); }))
        gone.add(box);
    });
    return gone;
  }

 private:
  Square stand_for(const Move& move) const { return move.player + move.from - move.to; }
  bool is_open(const Move& move) const {
    return free_[move.way].has(move.from) && unvisited_[move.way].has(move.to) &&
           open_.has(room_.pulls() ? move.player : stand_for(move));
  }

  template <class WillDo>
  bool go_on(const Move& move, WillDo& will_do) {
    unvisited_[move.way].flip(move.to);
    bool found = will_do(move);
    for (int turn = 0; turn < 4 && !found; ++turn) {
      const Move next = room_.move(move.to, static_cast<Direction>((move.way + turn) % 4));
      found = is_open(next) && can_walk(move.to, move.player, stand_for(next)) && go_on(next, will_do);
    }
    if (found) route_.push_back(move);
    return found;
  }

  // Whether the player can get from one side of the box to another.
  bool can_walk(Square box, Square from, Square to) const {
    const Square corner = from + to - box;
    if (from == to || (corner != box && open_.has(corner))) return true;
    const Bits open = open_ - room_->only(box);
    for (Bits one = room_->only(from), other = room_->only(to); !(one & other).any();) {
      const Bits one_grown = one | room_->around(one, open);
      const Bits other_grown = other | room_->around(other, open);
      if (one_grown == one || other_grown == other) return false;
      one = one_grown;
      other = other_grown;
    }
    return true;
  }

  DirectedRoom<Bits> room_;
  const Potential& potential_;
  Bits free_ground_;
  std::array<Bits, 4> free_;  // The squares from which each way is no detour.
  Bits open_;
  std::array<Bits, 4> unvisited_;  // By the way in which the box comes.
  std::vector<Move> route_;
};

}  // namespace levelsmith::sokoban
