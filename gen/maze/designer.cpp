#include "gen/maze/designer.h"

#include <algorithm>
#include <functional>

#include "gen/design/tally.h"
#include "gen/design/tighten.h"
#include "gen/design/tuning.h"
#include "gen/maze/tuning.h"
#include "levels/maze/rules.h"

namespace levelsmith::maze {

using tuning::maze::kExpansionsForProof;

MazeDesigner::MazeDesigner(const sat::LayoutFormula& formula, const Request& request, Random& random,
                           Budget& budget)
    : RoomDesigner(formula, request.style, kLegend,
                   set_of(Piece::kPlayer, Piece::kKey, Piece::kBox, Piece::kSnake, Piece::kExit), random,
                   budget),
      request_(request),
      mason_(formula, request.style, random, budget),
      referee_(request.variant, *this, budget) {}

int MazeDesigner::choose_floor(int inner_cells) {
  const int roomy = inner_cells * random().between(55, 70) / 100;
  if (!request_.is_polished() && !request_.maximize) return roomy;
  int floor = tuning::maze::kLeastFloor;
  for (const sat::Quota& quota : placement().quotas) floor += tuning::maze::kFloorPerPiece * quota.count;
  return std::min(floor, roomy);
}

Climb MazeDesigner::climb_from(const Rows& layout, const Aim& aim) {
  return {mason_, referee_, *this, random(), aim, Board(layout, kLegend)};
}

Candidate MazeDesigner::find_candidate(const Rows& layout, const Target&) {
  return {layout, 0, 0};  // The layout is the level.
}

std::optional<Annealed> MazeDesigner::anneal(const Rows& layout, const AnnealingPlan& plan) {
  Climb climb = climb_from(layout, {.measure = plan.measure, .maximizes = true, .moves = request_.moves});
  Annealed annealed;
  const auto keep_if_best = [&](const Draft& draft) {
    if (draft.is_sound && draft.shortfall == 0 &&
        (!annealed.best || draft.height > annealed.best->surrogate)) {
      annealed.peak = draft.maze.rows(kLegend);
      annealed.best = {annealed.peak, draft.height, 0};
    }
    return annealed.best.has_value();
  };
  // A short slice would end before the last piece is in.
  climb.run(keep_if_best, effort() + std::max(plan.effort, tuning::kSliceEffort));
  climb.run([&](const Draft& draft) { return keep_if_best(draft) && draft.height >= plan.enough; },
            plan.effort, plan.is_impatient);
  annealed.end = climb.here().maze.rows(kLegend);
  if (!annealed.best && climb.best().is_whole) {
    annealed.peak = climb.best().maze.rows(kLegend);
    annealed.best = {annealed.peak, climb.best().merit, 0};
  }
  annealed.layouts = climb.layouts();
  return annealed;
}

Rows MazeDesigner::tighten(const Rows& level, const Verdict& verdict) {
  const Board maze(level, kLegend);
  const auto keeps_cost = [&](const Board& trial) {
    return referee_.costs(trial, verdict.lower_bound, kExpansionsForProof);
  };
  // The short cut that a snake guards is idle floor, but without it the snake would be idle.
  std::vector<Cell> guards = maze.find(Piece::kSnake);
  const auto matters_in = [&](const Board& board) {
    return
        [&](Cell snake) { return referee_.matters(board, snake, verdict.lower_bound, kExpansionsForProof); };
  };
  std::erase_if(guards, std::not_fn(matters_in(maze)));
  const auto is_allowed = [&](const Board& trial) {
    return mason_.allows(trial) && std::ranges::all_of(guards, matters_in(trial));
  };
  return levelsmith::tighten(maze, *verdict.solution, {placement().drawn, keeps_cost, &request_, is_allowed},
                             random())
      .rows(kLegend);
}

// Only undecided cells count, and none does where a style asks for floor that may be idle.
bool MazeDesigner::has_idle_floor(const Board& maze, search::Cost cost) {
  if (style().symmetry != RoomStyle::Symmetry::kNone || style().openness == RoomStyle::Openness::kOpen ||
      style().fill || !request_.is_polished())
    return false;
  std::vector<Cell> cells = maze.cells();
  std::erase_if(cells, [&](Cell cell) { return maze.has_any(cell, kNotFloor); });
  const auto idle = std::ranges::count_if(cells, [&](Cell cell) {
    return maze.at(cell) == 0 && placement().drawn.has(cell, Piece::kUndecided) &&
           !referee_.matters(maze, cell, cost, kExpansionsForProof);
  });
  return static_cast<double>(idle) > tuning::maze::kMostIdleFloor * static_cast<double>(cells.size());
}

std::optional<std::string_view> MazeDesigner::find_flaw(const Rows& level, const Verdict& verdict) {
  const Board maze(level, kLegend);
  const Grade grade = verdict.difficulty->score.grade();
  const auto has_idle = [&](Piece piece) {
    return grade >= Grade::kEasy && std::ranges::any_of(maze.find(piece), [&](Cell cell) {
             return !placement().drawn.has(cell, piece) &&
                    !referee_.matters(maze, cell, verdict.lower_bound, kExpansionsForProof);
           });
  };
  if (!verdict.optimal) return kUnprovedCause;
  if (has_idle(Piece::kSnake)) return "a snake changes nothing";
  if (has_idle(Piece::kBox)) return "a rock need not move";
  if (grade >= Grade::kMedium && maze.count(Piece::kSnake) > 0 &&
      !referee_.needs_a_shield(maze, kExpansionsForProof))
    return "no snake has to be shielded";
  if (has_idle_floor(maze, verdict.lower_bound)) return "too much idle floor";
  return std::nullopt;
}

}  // namespace levelsmith::maze
