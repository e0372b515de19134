#include "gen/sokoban/idea.h"

#include <algorithm>
#include <cctype>
#include <vector>

#include "levels/sokoban/rules.h"
#include "levels/walk.h"
#include "support/text.h"
#include "verify/sokoban/room/matching.h"

namespace levelsmith::sokoban {
namespace {

// A straight run of pushes.
struct BoxLine {
  std::size_t box;
  Direction way;
  Cell end;
};

std::vector<BoxLine> lines_of(const Board& board, std::string_view moves) {
  std::vector<Cell> boxes = board.find(Piece::kBox);
  Cell player = board.find(Piece::kPlayer).at(0);
  std::vector<BoxLine> lines;
  for (const char letter : lower_case(moves)) {
    const auto way = static_cast<Direction>(kStepLetters.find(letter));
    player = player.step(way);
    const auto box = static_cast<std::size_t>(std::ranges::find(boxes, player) - boxes.begin());
    if (box == boxes.size()) continue;
    if (lines.empty() || lines.back().box != box || lines.back().way != way) lines.push_back({box, way, {}});
    lines.back().end = boxes[box] = player.step(way);
  }
  return lines;
}

}  // namespace

std::string idea_of(const Rows& level, const Replay& solution) {
  const Board board(level, kLegend);
  std::vector<bool> has_moved(board.count(Piece::kBox));
  std::string idea;
  const BoxLine* last = nullptr;
  for (const BoxLine& line : lines_of(board, solution.moves_played)) {
    char letter = has_moved[line.box] ? 'b' : 'n';
    if (last != nullptr && last->box == line.box) letter = line.way == opposite(last->way) ? 'r' : 't';
    idea += board.has(line.end, Piece::kGoal) ? static_cast<char>(std::toupper(letter)) : letter;
    has_moved[line.box] = true;
    last = &line;
  }
  return idea;
}

bool has_a_twist(const Rows& level, const Replay& optimal, Budget& budget) {
  const Room room(level);
  const std::string idea = idea_of(level, optimal);
  const auto arrivals = std::ranges::count_if(idea, [](char letter) { return is_one_of(letter, "NBTR"); });
  return idea.find_first_of("bBrR") != std::string::npos || arrivals > std::ssize(room.boxes) ||
         optimal.pushes > MatchingBound(room, PlayMode::kForward, budget).set(room.boxes, room.player);
}

}  // namespace levelsmith::sokoban
