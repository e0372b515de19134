#include "levels/tiles/paired_goals.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/tiles/rules.h"
#include "support/text.h"

namespace levelsmith::tiles {
namespace {

bool names_goal(std::string_view text) {
  return std::ranges::any_of(std::array{"goal", "target", "final"}, [&](const char* word) {
    return lower_case(text).find(word) != std::string::npos;
  });
}

std::optional<Defect> find_goal_defect(const Level& start, const Level& goal) {
  if (const std::optional<Defect> defect = rules().defect_of(goal))
    return Defect{"its goal is no board of tiles: " + goal.locate(*defect)};
  const std::string shape = NumberGrid(start.rows).shape();
  const std::string goal_shape = NumberGrid(goal.rows).shape();
  if (shape == goal_shape) return std::nullopt;
  return Defect{fmt::format("the goal is {}, but the board is {}", goal_shape, shape)};
}

}  // namespace

std::optional<Task> read_task(LevelReader& boards) {
  std::optional<Level> start = boards.next();
  if (!start) return std::nullopt;
  std::optional<Level> goal = boards.next();
  start->index = (start->index + 1) / 2;
  if (!goal) {
    start->damage = Defect{"there is no goal after it"};
    return Task{std::move(*start), ""};
  }
  std::ranges::move(goal->notes, std::back_inserter(start->notes));
  std::ranges::move(goal->records, std::back_inserter(start->records));
  if (!rules().defect_of(*start)) start->damage = find_goal_defect(*start, *goal);
  std::string wanted = rules().defect_of(*start) ? "" : goal_like(goal->rows);
  return Task{std::move(*start), std::move(wanted)};
}

void PairWatch::see(const Level& board) {
  if (++seen_ % 2 == 1) {
    previous_ = board;
    return;
  }
  if (seen_ == 2) first_goal_ = board.rows;
  has_one_goal_ = has_one_goal_ && board.rows == first_goal_ && board.rows.size() == previous_.rows.size();
  // A label such as "Goal:" is read as the last note on the board above it.
  is_labelled_ = is_labelled_ || names_goal(board.title) ||
                 (!previous_.notes.empty() && names_goal(previous_.notes.back().text()));
}

}  // namespace levelsmith::tiles
