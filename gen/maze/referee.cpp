#include "gen/maze/referee.h"

#include "gen/maze/tuning.h"
#include "levels/maze/rules.h"
#include "verify/maze/engine.h"
#include "verify/maze/grader.h"

namespace levelsmith::maze {

Finding Referee::ask(const Board& maze, const Question& question) {
  Finding finding;
  engine().solve(maze.rows(kLegend), question, budget_, finding);
  meter_.spend(maze.area() * tuning::maze::kEffortPerCell +
               finding.effort.expanded * tuning::maze::kEffortPerPosition);
  return finding;
}

Finding Referee::solve(const Board& maze, Metric metric, std::int64_t most_expansions) {
  return ask(maze, {Question::Aim::kOptimum, metric, variant_, most_expansions});
}

double Referee::guess_points(const Board& maze, std::string_view solution) {
  const Difficulty difficulty = guess_difficulty(maze.rows(kLegend), variant_, solution, budget_);
  meter_.spend(maze.area() * tuning::maze::kEffortPerCell +
               difficulty.effort * tuning::maze::kEffortPerPosition);
  return difficulty.points();
}

Finding Referee::solve_up_to(const Board& maze, search::Cost cost, std::int64_t most_expansions) {
  Question question{Question::Aim::kOptimum, Metric::kCost, variant_, most_expansions};
  question.enough_bound = cost + 1;
  return ask(maze, question);
}

bool Referee::costs(const Board& maze, search::Cost cost, std::int64_t most_expansions) {
  const Finding finding = solve_up_to(maze, cost, most_expansions);
  return finding.optimal && finding.lower_bound == cost;
}

bool Referee::matters(const Board& maze, Cell cell, search::Cost cost, std::int64_t most_expansions) {
  Board walled = maze;
  walled.set(cell, set_of(Piece::kWall));
  std::string& short_cut = short_cuts_[cell];
  if (!short_cut.empty()) {
    const Replay replay = rules().replay(walled.rows(kLegend), short_cut, variant_);
    if (replay.wins() && replay.cost < cost) return true;
  }
  Finding finding = solve_up_to(walled, cost, most_expansions);
  if (!finding.optimal) return finding.status == Status::kUnsolvable || finding.lower_bound > cost;
  if (finding.lower_bound < cost) short_cut = std::move(finding.solution);
  return finding.lower_bound != cost;
}

bool Referee::needs_a_shield(const Board& maze, std::int64_t most_expansions) {
  Question question{Question::Aim::kAny, Metric::kCost, variant_, most_expansions};
  question.variant.shields = false;
  return ask(maze, question).status == Status::kUnsolvable;
}

}  // namespace levelsmith::maze
