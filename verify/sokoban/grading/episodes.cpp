#include "verify/sokoban/grading/episodes.h"

#include <algorithm>
#include <span>
#include <utility>

#include "levels/sokoban/rules.h"

namespace levelsmith::sokoban {
namespace {

Episode episode_between(const Board& before, const std::vector<Cell>& starts, const std::vector<Cell>& ends,
                        const FloorPlan& plan, std::span<const Push> pushes) {
  Board board = before;
  for (const Cell goal : before.find(Piece::kGoal)) board.remove(goal, Piece::kGoal);
  for (const Cell box : before.find(Piece::kBox)) {
    if (std::ranges::count(starts, box) == 0) board.set(box, set_of(Piece::kWall));
  }
  for (const Cell end : ends) board.add(end, Piece::kGoal);
  Episode episode{Room(board.rows(kLegend)), {}};
  for (const Push push : pushes)
    episode.solution.push_back({episode.room.plan.square(plan.cell(push.from)), push.direction});
  return episode;
}

}  // namespace

std::vector<Episode> episodes_of(const Room& room, const std::vector<Push>& solution, int most_boxes) {
  std::vector<Episode> episodes;
  Board board = room.board;
  Cell player = room.plan.cell(room.player);
  for (auto push = solution.begin(); push != solution.end();) {
    const Board before = board;
    const auto first = push;
    std::vector<Cell> starts;
    std::vector<Cell> ends;
    for (; push != solution.end(); ++push) {
      const Cell from = room.plan.cell(push->from);
      if (std::ranges::count(ends, from) == 0) {
        if (std::ssize(starts) == most_boxes) break;
        starts.push_back(from);
        ends.push_back(from);
      }
      std::ranges::replace(ends, from, from.step(push->direction));
      board.move(Piece::kBox, from, from.step(push->direction));
      board.move(Piece::kPlayer, std::exchange(player, from), from);
    }
    episodes.push_back(episode_between(before, starts, ends, room.plan, {first, push}));
  }
  return episodes;
}

}  // namespace levelsmith::sokoban
