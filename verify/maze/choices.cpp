#include "verify/maze/choices.h"

#include <algorithm>

#include "levels/walk.h"
#include "support/text.h"
#include "verify/grid/walker.h"

namespace levelsmith::maze {

Choices::Choices(const Labyrinth& maze, Budget& budget)
    : maze_(maze),
      budget_(budget),
      codec_(maze.plan.squares(), maze.rock_range, static_cast<int>(maze.rocks.size()),
             static_cast<int>(maze.keys.size())),
      screens_(maze.shields ? kRock | kKey : kKey),
      state_(codec_.words()) {}

void Choices::go_to_start() {
  position_ = maze_.start();
  settle();
}

void Choices::go_to(search::State state, std::optional<Choice> then) {
  position_.player = codec_.player(state.data());
  codec_.list_pieces(state.data(), position_.rocks);
  position_.keys.clear();
  for (int key = 0; key < std::ssize(maze_.keys); ++key) {
    if (codec_.flag(state.data(), key)) position_.keys.push_back(maze_.keys[key]);
  }
  if (then) make(*then);
  settle();
}

void Choices::make(Choice choice) {
  position_.player = choice.from;
  std::erase(choice.to == kNoSquare ? position_.keys : position_.rocks, choice.from);
  if (choice.to != kNoSquare)
    position_.rocks.insert(std::ranges::lower_bound(position_.rocks, choice.to), choice.to);
}

// Lists the player's region, nearest first. Returns the key outside the snakes' lines at which it stopped.
Square Choices::flood(bool stops_at_a_key) {
  budget_.tick(maze_.plan.squares() * 4);
  marks_.assign(maze_.plan.squares(), 0);
  for (const Square rock : position_.rocks) marks_[rock] = kRock;
  for (const Square key : position_.keys) marks_[key] = kKey;
  for (const Square first : maze_.plan.beside_snakes()) {
    for (const Direction way : {kLeft, kRight}) {
      if (!maze_.is_in_line(first, way) || maze_.plan.next(first, opposite(way)) != kNoSquare) continue;
      for (Square seen = first; seen != kNoSquare; seen = maze_.plan.next(seen, way)) {
        marks_[seen] |= kWatched;
        if (has(seen, screens_)) break;
      }
    }
  }
  region_.assign(1, position_.player);
  marks_[position_.player] |= kMet;
  const auto has_rock = [&](Square square) { return has(square, kRock); };
  for (std::size_t head = 0; head < region_.size(); ++head) {
    const Square from = region_[head];
    if (has(from, kKey)) {
      if (maze_.is_in_line(from)) continue;
      std::erase(position_.keys, from);
      marks_[from] ^= kKey;
      if (stops_at_a_key) return from;
    }
    maze_.for_each_step(from, has_rock, [&](Square to) {
      if (has(to, kRock | kWatched | kMet)) return;
      marks_[to] |= kMet;
      region_.push_back(to);
    });
  }
  return kNoSquare;
}

void Choices::settle() {
  flood(false);
  for (const Square square : region_) {
    if (square < position_.player && !has(square, kKey)) position_.player = square;
  }
  codec_.pack(position_.rocks, position_.player, state_.data());
  for (int key = 0; key < std::ssize(maze_.keys); ++key) {
    if (has(maze_.keys[key], kKey)) codec_.flip_flag(state_.data(), key);
  }
}

bool Choices::is_won() const {
  bool is_at_exit = false;
  if (position_.keys.empty()) {
    maze_.for_each_doorstep([&](Square square) { return has(square, kRock); },
                            [&](Square square) { is_at_exit = is_at_exit || has(square, kMet); });
  }
  return is_at_exit;
}

// Whether a snake sees the player on `square`, after pushing a rock off it.
bool Choices::is_seen(Square square, Square pushed_to) const {
  return std::ranges::any_of(std::array{kLeft, kRight}, [&](Direction way) {
    if (!maze_.is_in_line(square, way)) return false;
    for (Square at = square; (at = maze_.plan.next(at, opposite(way))) != kNoSquare;) {
      if (has(at, screens_) || (at == pushed_to && maze_.shields)) return false;
    }
    return true;
  });
}

void Choices::list(std::vector<Choice>& choices) const {
  choices.clear();
  for (const Square key : position_.keys) {
    if (has(key, kMet)) choices.push_back({key, kNoSquare});
  }
  for (const Square rock : position_.rocks) {
    for (const Direction way : kDirections) {
      const Square to = maze_.plan.after_push(rock, way);
      if (to == kNoSquare || has(to, kRock | kKey)) continue;
      const Square stand = rock - maze_.plan.offset(way);
      if (has(stand, kMet) && !has(stand, kKey) && !is_seen(rock, to)) choices.push_back({rock, to});
    }
  }
}

std::string Choices::write(const std::vector<Choice>& choices) {
  Walker walker(maze_.board, {.diagonal = maze_.diagonal, .shields = maze_.shields}, budget_);
  const auto take_free_keys = [&] {
    for (Square key = flood(true); key != kNoSquare; key = flood(true))
      walker.walk_to(maze_.plan.cell(position_.player = key));
  };
  position_ = maze_.start();
  take_free_keys();
  for (const Choice choice : choices) {
    if (choice.to == kNoSquare) {
      walker.walk_to(maze_.plan.cell(choice.from));
    } else {
      walker.push(maze_.plan.cell(choice.from), maze_.plan.direction(choice.from, choice.to));
    }
    make(choice);
    take_free_keys();
  }
  walker.walk_to(maze_.exit);
  return walker.moves();
}

std::vector<Choice> Choices::read(std::string_view moves) const {
  std::vector<Choice> choices;
  std::vector<Square> keys = maze_.keys;
  Cell player = maze_.plan.cell(maze_.player);
  const std::string steps = lower_case(moves);
  for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
    player = after_step(player, steps[i]);
    const Square square = maze_.plan.square(player);
    if (moves[i] != steps[i]) choices.push_back({square, maze_.plan.square(after_step(player, steps[i]))});
    if (maze_.is_in_line(square) && std::erase(keys, square) > 0) choices.push_back({square, kNoSquare});
  }
  return choices;
}

}  // namespace levelsmith::maze
