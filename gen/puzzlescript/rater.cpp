#include "gen/puzzlescript/rater.h"

#include "gen/puzzlescript/tuning.h"
#include "levels/puzzlescript/interpreter.h"
#include "verify/puzzlescript/grader.h"

namespace levelsmith::puzzlescript {
namespace {

constexpr int kHopelessOutlook = 60;

// Where nothing changes along the solution.
std::vector<bool> untouched_cells(const Script& script, const Sketch& sketch, std::string_view solution) {
  Interpreter game(script, read_position(script, sketch.rows(script)));
  const Stage start = game.position().stage;
  std::vector<bool> is_untouched(start.area(), true);
  for (const char letter : solution) {
    game.play(static_cast<Motion>(kMoveLetters.find(letter)));
    for (int slot = 0; slot < std::ssize(start.slots); ++slot) {
      if (game.position().stage.slots[slot] != start.slots[slot]) is_untouched[slot / start.layers] = false;
    }
  }
  return is_untouched;
}

}  // namespace

Rating Rater::rate(const Sketch& sketch, const Interest& interest) {
  const Script& script = *brief_.script;
  const std::int64_t spent_before = budget_.spent();
  const Interpreter start(script, read_position(script, sketch.rows(script)));
  const auto explore = [&](Graph& graph) {
    Rating rating{"", 0, true, 0, kHopelessOutlook};
    if (graph.starts_lost()) rating.nearest += graph[Graph::kStart].outlook.distance;
    if (graph.starts_lost() || graph.starts_won()) return rating;
    graph.hurry();
    // Nodes are numbered as they are met, so this is breadth first.
    for (NodeId node = 0; node < graph.size() && node < interest.most_positions; ++node) {
      const Outlook outlook = graph.expand(node).outlook;
      rating.nearest = std::min(rating.nearest, 2 * outlook.unmet + outlook.distance);
      if (!graph.has_win() || !rating.solution.empty()) continue;
      rating.solution = graph.shortest_solution();
      if (rating.moves() < interest.least_moves) break;
    }
    rating.positions = graph.effort().expanded;
    rating.is_whole = graph.is_exhausted();
    if (graph.has_endless_move()) rating.solution.clear();
    if (rating.moves() < std::max(1, interest.least_moves)) return rating;
    Difficulty difficulty = rate_graph(graph, rating.solution.size(), budget_);
    if (grading_.model) grading_.model->apply(difficulty);
    rating.points = difficulty.points();
    return rating;
  };
  Rating rating = start.endless_line() || start.position().is_won
                      ? Rating{"", 0, true, 0, kHopelessOutlook}
                      : with_graph(*brief_.book, start.position(), budget_, explore);
  const std::int64_t compiling =
      tuning::kEffortOfALayout + std::ssize(brief_.book->entries) * sketch.area() / 8;
  meter_.spend((budget_.spent() - spent_before + compiling) / tuning::kTicksPerPosition);
  return rating;
}

int Rater::count_untouched(const Sketch& sketch, std::string_view solution) const {
  const std::vector<bool> is_untouched = untouched_cells(*brief_.script, sketch, solution);
  meter_.spend(std::ssize(solution) * std::ssize(brief_.book->entries) * sketch.area() / 100);
  int count = 0;
  for (int index = 0; index < sketch.area(); ++index)
    count += is_untouched[index] && sketch[index] != brief_.wall;
  return count;
}

bool Rater::is_as_good(const Sketch& sketch, const Rating& own) {
  const Rating rating = solve(sketch, tuning::kGrowthOfPositions * own.positions + tuning::kFirstPositions);
  return rating.moves() == own.moves() && brief_.uses_mechanic(sketch.rows(*brief_.script), rating.solution);
}

// All at once if they can go, and else by halves.
void Rater::wall_up(const Site& site, std::span<const int> cells, const Rating& own, Sketch& sketch) {
  Sketch walled = sketch;
  for (const int index : cells) {
    for (const int cell : {index, site.twins[index]}) walled.set(cell, brief_.wall);
  }
  if (walled == sketch) return;
  if (brief_.allows(site, walled) && is_as_good(walled, own)) {
    sketch = std::move(walled);
  } else if (cells.size() > 1) {
    wall_up(site, cells.first(cells.size() / 2), own, sketch);
    wall_up(site, cells.subspan(cells.size() / 2), own, sketch);
  }
}

Sketch Rater::tightened(const Site& site, Sketch sketch) {
  for (Sketch before; before != sketch;) {
    before = sketch;
    const Rating own = solve(sketch, tuning::kMostPositions);
    if (own.solution.empty()) break;
    const std::vector<bool> is_untouched = untouched_cells(*brief_.script, sketch, own.solution);
    std::vector<int> spare;
    for (int index = 0; index < site.area(); ++index) {
      if (is_untouched[index] && sketch[index] == brief_.floor && site.freedoms[index] == Site::Freedom::kAny)
        spare.push_back(index);
    }
    if (brief_.wall != kNothing) wall_up(site, spare, own, sketch);
    for (int index = 0; index < site.area(); ++index) {
      if (brief_.wall != kNothing && !is_among(index, spare)) wall_up(site, {&index, 1}, own, sketch);
      Sketch cleared = sketch;
      cleared.set(index, brief_.floor);
      if (brief_.is_piece(sketch[index]) && brief_.allows(site, cleared) && is_as_good(cleared, own))
        sketch = std::move(cleared);
    }
  }
  return sketch;
}

std::optional<int> Rater::find_idle_piece(const Site& site, const Sketch& sketch) {
  const Rating own = solve(sketch, tuning::kMostPositions);
  for (int index = 0; index < site.area(); ++index) {
    if (!brief_.is_piece(sketch[index]) || site.freedoms[index] == Site::Freedom::kNone) continue;
    Sketch cleared = sketch;
    cleared.set(index, brief_.floor);
    if (brief_.is_decoy[sketch[index]] && !brief_.allows(site, cleared)) continue;
    if (is_as_good(cleared, own)) return index;
  }
  return std::nullopt;
}

}  // namespace levelsmith::puzzlescript
