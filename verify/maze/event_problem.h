#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "levels/maze/rules.h"
#include "verify/engine.h"
#include "verify/grid/bit_grid.h"
#include "verify/grid/position_codec.h"
#include "verify/grid/walker.h"
#include "verify/maze/relaxed_play.h"
#include "verify/maze/tour_bound.h"

namespace levelsmith::maze {

// The maze as a search problem in which a step is a walk that ends in an event: a push, a key or the exit.
// A rock that is stuck in a corner need not matter, so only the relaxed play can tell a deadlock.
template <class Bits>
class EventProblem {
 public:
  EventProblem(const Labyrinth& maze, Metric metric, Budget& budget)
      : maze_(maze),
        budget_(budget),
        grid_(maze.plan),
        key_count_(static_cast<int>(maze.keys.size())),
        step_cost_(metric == Metric::kCost ? kStepCost : metric == Metric::kMoves),
        push_cost_(metric == Metric::kCost ? kPushCost : 1),
        bound_(maze, budget),
        relaxed_(maze),
        codec_(maze.plan.squares(), maze.rock_range, static_cast<int>(maze.rocks.size()), key_count_ + 1),
        child_(codec_.words()) {}

  // A state has a flag for each key taken, and one more once the exit is reached.
  std::size_t state_words() const { return codec_.words(); }
  bool is_goal(search::State state) const { return codec_.flag(state.data(), key_count_); }

  template <class Visit>
  void starts(Visit&& visit) {
    codec_.pack(maze_.rocks, maze_.player, child_.data());
    visit(search::State(child_), 0, [&] { return estimate(child_); });
  }

  // With `OneStep`, a plain step is an event too.
  template <bool OneStep = false, class Visit>
  void expand(search::State state, Visit&& visit) {
    const Bits rocks = rocks_of(state);
    const Bits keys = keys_of(state);
    if (!OneStep && is_lost(state, rocks, keys)) return;
    const Bits empty = grid_.floor() - rocks - keys;
    const Bits doorsteps = keys.any() ? grid_.none() : doorsteps_between(rocks);
    const auto offer = [&](Square player, Cost cost, auto change) {
      std::ranges::copy(state, child_.begin());
      codec_.set_player(child_.data(), player);
      change(child_.data());
      visit(search::State(child_), cost, [&] { return estimate(child_); });
    };

    Bits ring = grid_.only(codec_.player(state.data()));
    Bits unvisited = grid_.floor() - rocks - watched(rocks, keys) - ring;
    // Most rings touch no rock, so the squares from which one can be pushed are found beforehand.
    const auto stands_for = [&](Direction way) {
      return grid_.step(grid_.step(empty, opposite(way)) & rocks, opposite(way));
    };
    const std::array stands{stands_for(kLeft), stands_for(kUp), stands_for(kRight), stands_for(kDown)};
    const Bits any_stand = stands[kLeft] | stands[kUp] | stands[kRight] | stands[kDown];
    const auto offer_pushes = [&](Direction way, Cost cost) {
      (ring & stands[way]).for_each([&](Square stand) {
        const Square from = stand + maze_.plan.offset(way);
        const Square to = from + maze_.plan.offset(way);
        if (maze_.is_in_line(from) && watched(rocks.moved(from, to), keys).has(from)) return;
        offer(from, cost, [&](Word* child) { codec_.move_piece(child, from, to); });
      });
    };
    for (Cost walked = 0; ring.any(); walked += step_cost_) {
      budget_.tick(ring.size() * 16);
      if ((ring & any_stand).any()) {
        for (const Direction way : kDirections) offer_pushes(way, walked + push_cost_);
      }
      if ((ring & doorsteps).any()) {
        offer(0, walked + step_cost_, [&](Word* child) { codec_.flip_flag(child, key_count_); });
        if (!OneStep) return;  // No push after a longer walk can beat this.
      }
      ring = neighbours(ring, rocks) & unvisited;
      unvisited -= ring;
      (ring & keys).for_each([&](Square key) {
        if (maze_.is_in_line(key) && watched(rocks, keys - grid_.only(key)).has(key)) return;
        const auto index = std::ranges::lower_bound(maze_.keys, key) - maze_.keys.begin();
        offer(key, walked + step_cost_,
              [&](Word* child) { codec_.flip_flag(child, static_cast<int>(index)); });
      });
      ring -= keys;
      if (OneStep) return ring.for_each([&](Square square) { offer(square, step_cost_, [](Word*) {}); });
    }
  }

  Cost estimate(search::State state) {
    if (is_goal(state)) return 0;
    TourBound::KeySet keys = 0;
    Cost keys_left = 0;
    for (int key = 0; key < key_count_; ++key) {
      if (codec_.flag(state.data(), key)) continue;
      ++keys_left;
      if (key < bound_.tracked_keys()) keys |= TourBound::KeySet{1} << key;
    }
    codec_.list_pieces(state.data(), rock_list_);
    const Cost moves = std::max(bound_.moves(codec_.player(state.data()), keys), keys_left + 1);
    const Cost pushes = bound_.pushes(rock_list_, keys);
    return std::max(moves, pushes) >= kFar ? search::kHopeless
                                           : moves * step_cost_ + pushes * (push_cost_ - step_cost_);
  }

  Board board_of(search::State state) const {
    Board board = maze_.board;
    for (const Square square : maze_.plan.floor()) board.set(maze_.plan.cell(square), 0);
    rocks_of(state).for_each([&](Square rock) { board.add(maze_.plan.cell(rock), Piece::kBox); });
    keys_of(state).for_each([&](Square key) { board.add(maze_.plan.cell(key), Piece::kKey); });
    board.add(maze_.plan.cell(codec_.player(state.data())), Piece::kPlayer);
    return board;
  }

  std::string write(const search::Path& path) const {
    Walker walker(maze_.board, {.diagonal = maze_.diagonal, .shields = maze_.shields}, budget_);
    for (std::size_t i = 1; i < path.size(); ++i) {
      const Square player = codec_.player(path[i].data());
      const Square pushed_to = (rocks_of(path[i]) - rocks_of(path[i - 1])).first();
      if (pushed_to != kNoSquare) {
        walker.push(maze_.plan.cell(player), maze_.plan.direction(player, pushed_to));
      } else {
        walker.walk_to(is_goal(path[i]) ? maze_.exit : maze_.plan.cell(player));
      }
    }
    return walker.moves();
  }

 private:
  bool is_lost(search::State state, const Bits& rocks, const Bits& keys) {
    // In a small search the relaxed play takes longer than the positions that it spares.
    constexpr std::int64_t kUnprunedPositions = 3000;
    if (++expanded_ < kUnprunedPositions) return false;
    position_.player = codec_.player(state.data());
    list_squares(rocks, position_.rocks);
    list_squares(keys, position_.keys);
    budget_.tick(maze_.plan.squares() * 4);
    return !relaxed_.is_hopeful(position_);
  }

  Bits rocks_of(search::State state) const { return codec_.pieces(state.data(), grid_); }

  Bits keys_of(search::State state) const {
    Bits keys = grid_.none();
    for (int key = 0; key < key_count_; ++key) {
      if (!codec_.flag(state.data(), key)) keys.add(maze_.keys[key]);
    }
    return keys;
  }

  Bits watched(const Bits& rocks, const Bits& keys) const {
    return grid_.watched(maze_.shields ? rocks | keys : keys);
  }

  // A diagonal step is two straight ones round a corner, past a square that holds no rock.
  [[gnu::always_inline]] Bits neighbours(const Bits& from, const Bits& rocks) const {
    const Bits across = grid_.step(from, kLeft) | grid_.step(from, kRight);
    const Bits along = grid_.step(from, kUp) | grid_.step(from, kDown);
    if (!maze_.diagonal) return across | along;
    return across | along | grid_.step(across - rocks, kUp) | grid_.step(across - rocks, kDown) |
           grid_.step(along - rocks, kLeft) | grid_.step(along - rocks, kRight);
  }

  // The squares from which one step reaches the exit.
  Bits doorsteps_between(const Bits& rocks) const {
    Bits doorsteps = grid_.none();
    maze_.for_each_doorstep([&](Square square) { return rocks.has(square); },
                            [&](Square square) { doorsteps.add(square); });
    return doorsteps;
  }

  const Labyrinth& maze_;
  Budget& budget_;
  BitGrid<Bits> grid_;
  int key_count_;
  Cost step_cost_;
  Cost push_cost_;
  TourBound bound_;
  RelaxedPlay relaxed_;
  Position position_;
  std::int64_t expanded_ = 0;
  PositionCodec codec_;
  std::vector<Word> child_;
  std::vector<Square> rock_list_;
};

}  // namespace levelsmith::maze
