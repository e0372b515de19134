#include "gen/sokoban/snake_role.h"

namespace levelsmith::sokoban {

std::vector<std::vector<Cell>> snakes_to_test(const Board& level, const Board& drawn) {
  const std::vector<Cell> snakes = level.find(Piece::kSnake);
  std::vector<std::vector<Cell>> groups;
  for (const Cell snake : snakes) {
    if (!drawn.has(snake, Piece::kSnake)) groups.push_back({snake});
  }
  if (groups.empty() && !snakes.empty()) groups.push_back(snakes);
  return groups;
}

}  // namespace levelsmith::sokoban
