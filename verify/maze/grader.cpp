#include "verify/maze/grader.h"

#include <algorithm>

#include "levels/maze/rules.h"
#include "levels/walk.h"
#include "support/portable_math.h"
#include "support/text.h"
#include "verify/maze/engine.h"
#include "verify/maze/quick_search.h"
#include "verify/maze/simulated_player.h"
#include "verify/maze/tour_bound.h"

namespace levelsmith::maze {
namespace {

// The moves of the best tour, if rocks were not in the way and snakes were shielded already.
Cost plain_tour(const Labyrinth& maze, TourBound& bound) {
  return bound.moves(maze.player,
                     bound.tracked_keys() == 0 ? 0 : ~TourBound::KeySet{0} >> (64 - bound.tracked_keys()));
}

// Runs of pushes in one direction: each is a decision.
int count_push_lines(std::string_view moves) {
  int lines = 0;
  for (std::size_t i = 0; i < moves.size(); ++i)
    lines += is_one_of(moves[i], kPushLetters) && (i == 0 || moves[i - 1] != moves[i]);
  return lines;
}

// There are no solve rates to fit these weights to. The last two are about what the simulated player and the
// box changes weigh in Sokoban: see docs/difficulty.md. A change needs a new grader_version().
Difficulty weigh(double tour, double detour, double push_lines, double surprise) {
  Difficulty difficulty;
  difficulty.base = -66;
  difficulty.features = {{"tour", tour, 3 * portable::log1p(tour)},
                         {"detour", detour, 3 * portable::log1p(detour)},
                         {"push_lines", push_lines, 28 * portable::log1p(push_lines)},
                         {"fallible_player", surprise, 25 * portable::log1p(surprise)}};
  difficulty.add_up();
  return difficulty;
}

Difficulty difficulty_of(const Labyrinth& maze, TourBound& bound, std::string_view solution,
                         Surprise surprise) {
  const Cost tour = plain_tour(maze, bound);
  Difficulty difficulty = weigh(tour, static_cast<double>(std::ssize(solution) - tour),
                                count_push_lines(solution), surprise.value);
  difficulty.effort = surprise.positions;
  return difficulty;
}

}  // namespace

Difficulty guess_difficulty(const Rows& rows, const Variant& variant, std::string_view solution,
                            Budget& budget) {
  constexpr double kHiddenPerLine = 0.25;  // The surprise from traps that lie farther off, as measured.
  const Labyrinth maze(rows, variant);
  TourBound bound(maze, budget);
  Surprise surprise = count_traps(maze, bound, solution, budget);
  surprise.value += kHiddenPerLine * count_push_lines(solution);
  // The player does not mind the cost, and may find a longer way with fewer traps.
  constexpr std::int64_t kMostExpansions = 100;
  Finding other;
  search_any(maze, kMostExpansions, budget, other);
  surprise.positions += other.effort.generated;
  if (other.status == Status::kSolvable) {
    const Surprise traps = count_traps(maze, bound, other.solution, budget);
    surprise.value =
        std::min(surprise.value, traps.value + kHiddenPerLine * count_push_lines(other.solution));
    surprise.positions += traps.positions;
  }
  return difficulty_of(maze, bound, solution, surprise);
}

Difficulty grade_maze(const Rows& rows, const Variant& variant, Budget& budget) {
  // In positions times cells. Each is a few tenths of a second.
  constexpr std::int64_t kWorkForProof = 4'000'000;
  constexpr std::int64_t kWorkForAny = 20'000'000;
  constexpr std::int64_t kLeastExpansions = 1000;
  const Labyrinth maze(rows, variant);
  TourBound bound(maze, budget);
  for (const auto& [aim, work] :
       {std::pair{Question::Aim::kOptimum, kWorkForProof}, {Question::Aim::kAny, kWorkForAny}}) {
    Finding finding;
    const std::int64_t expansions = std::max(kLeastExpansions, work / maze.board.area());
    engine().solve(rows, {aim, Metric::kCost, variant, expansions}, budget, finding);
    if (finding.status != Status::kSolvable) continue;
    Difficulty difficulty =
        difficulty_of(maze, bound, finding.solution, simulate_player(maze, bound, finding.solution, budget));
    difficulty.estimated = !finding.optimal;
    difficulty.effort += finding.effort.generated;
    return difficulty;
  }
  // The maze defeats both searches: assume that every rock has to be pushed twice.
  constexpr double kTypicalSurprisePerLine = 1;
  const Cost tour = plain_tour(maze, bound);
  const double lines = 2.0 * static_cast<double>(maze.rocks.size());
  Difficulty difficulty = weigh(tour, tour, lines, kTypicalSurprisePerLine * lines);
  difficulty.estimated = difficulty.guessed = true;
  return difficulty;
}

}  // namespace levelsmith::maze
