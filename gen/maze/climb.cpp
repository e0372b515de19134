#include "gen/maze/climb.h"

#include <algorithm>

#include "gen/maze/tuning.h"
#include "levels/maze/rules.h"
#include "search/annealing.h"
#include "support/portable_math.h"

namespace levelsmith::maze {
namespace {

constexpr double kNoBar = -std::numeric_limits<double>::infinity();

Draft unsolved_draft(Board maze) {
  std::vector<Cell> floor = maze.cells();
  std::erase_if(floor, [&](Cell cell) { return maze.has_any(cell, kNotFloor); });
  return {std::move(maze), std::move(floor)};
}

}  // namespace

double Aim::worth_of(double height) const {
  if (maximizes) return measure == Measure::kPushes ? tuning::maze::kPointsPerPush * height : height;
  return -std::max({0.0, low - height, height - high});
}

Climb::Climb(Mason& mason, Referee& referee, EffortMeter& meter, Random& random, const Aim& aim,
             const Board& layout)
    : mason_(mason), referee_(referee), meter_(meter), random_(random) {
  const Board harmless = mason.without(layout, Piece::kSnake);
  for (const Board& maze : {layout, harmless, mason.without(harmless, Piece::kBox)}) {
    restart(maze, aim);
    if (here_.merit > Draft::kUnsolved) return;
  }
  restart(layout, aim);  // A drawn snake may need the rocks.
}

void Climb::restart(const Board& maze, const Aim& aim) {
  aim_ = aim;
  here_ = {};
  best_ = here_ = rate(maze, kNoBar).value_or(unsolved_draft(maze));
}

std::int64_t Climb::most_expansions() const {
  return aim_.maximizes ? tuning::maze::kExpansionsIfMaximizing : tuning::maze::kExpansionsPerStep;
}

double Climb::highest_hope(const Draft& draft, const Finding& cheapest) const {
  using namespace tuning::maze;
  if (aim_.measure == Measure::kMoves) return static_cast<double>(cheapest.solution.size());
  if (aim_.measure == Measure::kPushes)
    return (cheapest.lower_bound - kStepCost * static_cast<double>(cheapest.solution.size())) /
           (kPushCost - kStepCost);
  if (!here_.is_whole) return std::numeric_limits<double>::infinity();
  return here_.height + kPointsPerLogLine * portable::log((1.0 + draft.push_lines) / (1 + here_.push_lines)) +
         kLuck;
}

std::optional<double> Climb::measure(const Board& maze, const Finding& cheapest) {
  if (!aim_.has_a_height()) return 0;
  if (aim_.measure == Measure::kDifficulty) return referee_.guess_points(maze, cheapest.solution);
  const Finding fewest = referee_.solve(
      maze, aim_.measure == Measure::kPushes ? Metric::kPushes : Metric::kMoves, most_expansions());
  return fewest.optimal ? std::optional<double>(fewest.lower_bound) : std::nullopt;
}

// Nothing if the formula forbids the maze, or its merit is not above the bar. Most changes fail, so the cheap
// tests come first.
std::optional<Draft> Climb::rate(Board maze, double bar) {
  using namespace tuning::maze;
  ++layouts_;
  const std::int64_t expansions =
      bar > Draft::kUnsolved ? std::min(most_expansions(), kFreeExpansions + kMostGrowth * here_.expansions)
                             : most_expansions();
  const Finding finding = referee_.solve(maze, Metric::kCost, expansions);
  if (!finding.optimal) {
    if (bar >= Draft::kUnsolved || !mason_.allows(maze)) return std::nullopt;
    return unsolved_draft(std::move(maze));
  }
  Route route(maze, finding.solution);
  route.steps.push_back(maze.find(Piece::kPlayer).at(0));
  Draft draft{std::move(maze), std::move(route.steps), std::move(route.unmoved_rocks)};
  const int missing = mason_.missing(draft.maze, Piece::kBox) + mason_.missing(draft.maze, Piece::kSnake);
  draft.shortfall = aim_.moves.miss(static_cast<double>(finding.solution.size()));
  draft.merit = -draft.shortfall - kPerMissingPiece * missing -
                kPerIdlePiece * static_cast<double>(draft.idle.size()) -
                kPerUnshieldedSnake * static_cast<double>(route.unshielded_snakes.size()) -
                aim_.per_spare_cell * route.spare_floor;

  draft.expansions = finding.effort.expanded;
  draft.push_lines = route.push_lines;
  // The height counts only once every piece is in, since a harder maze is a slower one to add to. Until it
  // is measured, it is taken to be as good as it may be.
  draft.is_whole = missing == 0;
  const double hope =
      draft.is_whole ? aim_.worth_of(std::min(highest_hope(draft, finding), aim_.high)) : -kUnfinished;
  const auto is_out = [&] { return draft.merit + hope <= bar; };
  if (is_out() || !mason_.allows(draft.maze)) return std::nullopt;

  const std::vector<Cell> snakes = draft.maze.find(Piece::kSnake);
  const bool lacks_a_shield = !snakes.empty() && draft.maze.count(Piece::kBox) > 0 &&
                              (route.unshielded_snakes.size() == snakes.size() ||
                               !referee_.needs_a_shield(draft.maze, most_expansions()));
  draft.merit -= lacks_a_shield ? kPerUnshieldedSnake : 0;
  for (const Cell snake : snakes) {
    if (is_out() || referee_.matters(draft.maze, snake, finding.lower_bound, most_expansions())) continue;
    draft.idle.push_back(snake);
    draft.merit -= kPerIdlePiece;
  }
  if (is_out()) return std::nullopt;
  if (!draft.is_whole) {
    draft.merit -= kUnfinished;
    return draft;
  }
  const std::optional<double> height = measure(draft.maze, finding);
  if (!height) return std::nullopt;
  draft.height = *height;
  draft.merit += aim_.worth_of(*height);
  draft.shortfall -= aim_.maximizes ? 0 : aim_.worth_of(*height);
  // A rock that the solution moves may still be idle, if another solution costs as little. That is rare, so
  // it is looked for only in a draft that has arrived.
  for (const Cell rock : draft.maze.find(Piece::kBox)) {
    if (draft.merit <= bar || draft.shortfall > 0 || aim_.maximizes ||
        std::ranges::count(draft.idle, rock) > 0 ||
        referee_.matters(draft.maze, rock, finding.lower_bound, kExpansionsForProof))
      continue;
    draft.idle.push_back(rock);
    draft.merit -= kPerIdlePiece;
  }
  const auto is_drawn = [&](Cell cell) { return mason_.drawn().at(cell) == draft.maze.at(cell); };
  draft.is_sound = !lacks_a_shield && std::ranges::all_of(draft.idle, is_drawn);
  return draft;
}

bool Climb::run(const std::function<bool(const Draft&)>& is_over, std::int64_t last_effort,
                bool is_impatient) {
  const Board& maze = here_.maze;
  const int pieces = 1 + maze.count(Piece::kKey) + maze.count(Piece::kBox) +
                     mason_.missing(maze, Piece::kBox) + maze.count(Piece::kSnake) +
                     mason_.missing(maze, Piece::kSnake);
  // In a template that leaves little to change, most tries give no maze at all.
  constexpr int kTriesPerStep = 10;
  const int most_stalled = tuning::maze::kStalledStepsPerPiece * pieces * kTriesPerStep;
  int stalled = 0;
  bool has_arrived = is_over(here_);
  const auto goes_on = [&](const Draft&) {
    return !has_arrived && (!is_impatient || stalled < most_stalled) && meter_.effort() < last_effort;
  };
  const auto step = [&](const Draft& here, search::MeritBar& bar) -> std::optional<Draft> {
    meter_.spend(here.maze.area() / 4);
    std::optional<Board> changed = mason_.change(here.maze, here.steps, here.idle);
    stalled += changed ? kTriesPerStep : 1;
    return changed ? rate(std::move(*changed), bar()) : std::nullopt;
  };
  const auto arrive = [&](const Draft& here) {
    has_arrived = is_over(here);
    if (here.merit <= best_.merit) return;
    best_ = here;
    stalled = 0;
  };
  here_ = search::anneal(here_, tuning::maze::kTemperature, random_, goes_on, step, arrive);
  return has_arrived;
}

}  // namespace levelsmith::maze
