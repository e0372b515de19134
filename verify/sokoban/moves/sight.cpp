#include "verify/sokoban/moves/sight.h"

#include <algorithm>

#include "levels/snakes.h"

namespace levelsmith::sokoban {

Sight::Sight(const Room& room, Budget& budget)
    : plan_(room.plan),
      shields_(room.shields),
      budget_(budget),
      on_a_line_(plan_.squares()),
      watched_(plan_.squares() + 1),
      visited_(plan_.squares()) {
  for (const Cell snake : room.board.find(Piece::kSnake)) {
    for (const Direction way : {kLeft, kRight}) {
      std::vector<Square>& line = lines_.emplace_back();
      for (const Cell cell : line_of_sight(room.board, snake, way, kFixed))
        on_a_line_[line.emplace_back(plan_.square(cell))] = 1;
    }
  }
}

void Sight::look(const Marks& blocked) {
  for (const std::vector<Square>& line : lines_) {
    for (const Square square : line) watched_[square] = 0;
  }
  for (const std::vector<Square>& line : lines_) {
    for (auto square = line.begin(); square != line.end() && !(shields_ && blocked[*square]); ++square)
      watched_[*square] = 1;
  }
}

template <class GoesOn>
void Sight::walk(const Marks& blocked, Square player, GoesOn goes_on) {
  queue_.assign(1, player);
  visited_[player] = 1;
  for (std::size_t head = 0; head < queue_.size() && goes_on(queue_[head]); ++head) {
    for (const Direction way : kDirections) {
      const Square next = plan_.next(queue_[head], way);
      if (next != kNoSquare && (blocked[next] | watched_[next] | visited_[next]) == 0)
        visited_[queue_.emplace_back(next)] = 1;
    }
  }
  for (const Square square : queue_) visited_[square] = 0;
  budget_.tick(std::ssize(queue_) * 3);
}

void Sight::mark_region(const Marks& blocked, Square player, Marks& region) {
  std::ranges::fill(region, 0);
  walk(blocked, player, [&](Square square) { return (region[square] = 1) != 0; });
}

std::uint8_t Sight::sides_in_reach(const Marks& blocked, Square box, Square player, std::uint8_t sides) {
  const auto sides_where = [&](auto test) {
    unsigned found = 0;
    for (const Direction way : kDirections) {
      if ((sides >> way & 1) != 0 && test(box + plan_.offset(way))) found |= 1U << way;
    }
    return static_cast<std::uint8_t>(found);
  };
  sides = sides_where([&](Square side) { return !sees(side); });
  std::uint8_t reached = 0;
  walk(blocked, player, [&](Square) {
    reached = sides_where([&](Square side) { return visited_[side] != 0; });
    return reached != sides;
  });
  return reached;
}

}  // namespace levelsmith::sokoban
