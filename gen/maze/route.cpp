#include "gen/maze/route.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "levels/maze/rules.h"
#include "levels/snakes.h"
#include "levels/walk.h"
#include "support/text.h"

namespace levelsmith::maze {

Route::Route(const Board& maze, std::string_view solution) : unmoved_rocks(maze.find(Piece::kBox)) {
  const std::vector<Cell> first_rocks = unmoved_rocks;
  std::vector<Cell> rocks = first_rocks;
  std::vector<bool> is_used(maze.area());
  const auto marked = [&](char letter, Cell cell) {
    return watcher(maze, cell, kNotFloor) ? static_cast<char>(std::toupper(letter)) : letter;
  };
  Cell player = maze.find(Piece::kPlayer).at(0);
  std::size_t last_rock = rocks.size();
  char last_push = 0;
  for (const char move : solution.substr(0, solution.size() - 1)) {
    const auto letter = static_cast<char>(std::tolower(move));
    steps.push_back(player = after_step(player, letter));
    if (maze.has(player, Piece::kKey) && !is_used[maze.index(player)]) {
      idea += marked('k', player);
      last_rock = rocks.size();
    }
    is_used[maze.index(player)] = true;
    if (!is_one_of(move, kPushLetters)) continue;
    const auto rock = static_cast<std::size_t>(std::ranges::find(rocks, player) - rocks.begin());
    rocks[rock] = after_step(player, letter);
    is_used[maze.index(rocks[rock])] = true;
    push_lines += rock != last_rock || move != last_push;
    if (rock != last_rock) {
      idea += std::erase(unmoved_rocks, first_rocks[rock]) > 0 ? 'n' : 'b';
    } else if (move != last_push) {
      idea += 't';
    }
    idea.back() = marked(static_cast<char>(std::tolower(idea.back())), rocks[rock]);
    last_rock = rock;
    last_push = move;
  }
  for (const Cell snake : maze.find(Piece::kSnake)) {
    bool is_shielded = false;
    for (const Direction way : {kLeft, kRight}) {
      for (const Cell cell : line_of_sight(maze, snake, way, kNotFloor)) {
        is_shielded = is_shielded || std::ranges::count(steps, cell) > 0;
        is_used[maze.index(cell)] = true;
      }
    }
    if (!is_shielded) unshielded_snakes.push_back(snake);
  }
  for (int i = 0; i < maze.area(); ++i) spare_floor += !is_used[i] && maze.at(maze.cell(i)) == 0;
}

}  // namespace levelsmith::maze
