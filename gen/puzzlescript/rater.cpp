#include "gen/puzzlescript/rater.h"

#include "gen/puzzlescript/marks.h"
#include "gen/puzzlescript/tuning.h"
#include "levels/puzzlescript/interpreter.h"
#include "verify/puzzlescript/grader.h"

namespace levelsmith::puzzlescript {
namespace {

constexpr int kHopelessOutlook = 60;

// Sets a shortest solution, and the cells that every such solution changes before its last move. `layers` has
// the first node at each distance from the start, up to the one that no such solution comes to.
void trace_back(const Graph& graph, std::span<const NodeId> layers, Rating& rating) {
  struct Finish {
    CellSet needed;
    int move;
  };
  std::vector<Finish> ways{{CellSet(graph.stage().area()), 0}};  // The first is that from a win.
  std::vector<std::uint32_t> way_from(layers.back());
  for (std::size_t depth = layers.size() - 1; depth-- > 0;) {
    const NodeId first_ahead = layers[depth + 1];
    for (NodeId node = layers[depth]; node < first_ahead && graph[node].is_expanded; ++node) {
      for (int move = 0; move < kMotions; ++move) {
        const NodeId next = graph[node].next[move];
        const std::uint32_t ahead = next - first_ahead < layers.back() - first_ahead ? way_from[next] : 0;
        if (ahead == 0 && next != Graph::kWon) continue;
        CellSet cells = ways[ahead].needed;
        for (int i = 0; ahead != 0 && i < std::ssize(graph.key(node)); ++i) {
          const Word changed =
              (graph.key(node)[i] ^ graph.key(next)[i]) | (graph.stance(node)[i] ^ graph.stance(next)[i]);
          for_each_bit(changed, i * kWordBits,
                       [&](int bit) { cells.add(graph.program().key_bits[bit].cell); });
        }
        if (way_from[node] == 0) {
          way_from[node] = static_cast<std::uint32_t>(ways.size());
          ways.push_back({cells, move});
        }
        ways[way_from[node]].needed &= cells;
      }
    }
  }
  rating.needed = ways[way_from[Graph::kStart]].needed;
  for (NodeId node = Graph::kStart; node != Graph::kWon; node = graph[node].next[ways[way_from[node]].move])
    rating.solution += kMoveLetters[ways[way_from[node]].move];
}

}  // namespace

Rating Rater::rate(const Sketch& sketch, const Interest& interest) {
  const Script& script = *brief_.script;
  const std::int64_t spent_before = budget_.spent();
  const Interpreter start(script, read_position(script, sketch.rows(script)));
  const Rating hopeless{.solution = "", .is_whole = true, .nearest = kHopelessOutlook};
  const auto explore = [&](Graph& graph) {
    Rating rating = hopeless;
    if (graph.starts_lost()) rating.nearest += graph[Graph::kStart].outlook.distance;
    if (graph.starts_lost() || graph.starts_won()) return rating;
    graph.hurry();
    // Nodes are numbered as they are met, so this is breadth first.
    int moves = 0;
    std::vector<NodeId> layers{Graph::kStart, Graph::kStart + 1};
    for (NodeId node = 0; node < graph.size() && node < interest.most_positions; ++node) {
      if (node == layers.back()) layers.push_back(graph.size());
      if (std::ssize(layers) - 1 > interest.most_moves ||
          budget_.spent() - spent_before > interest.most_ticks)
        break;
      const Outlook outlook = graph.expand(node).outlook;
      rating.nearest = std::min(rating.nearest, 2 * outlook.unmet + outlook.distance);
      if (!graph.has_win() || moves > 0) continue;
      moves = static_cast<int>(layers.size()) - 1;
      if (moves < interest.least_moves || !interest.needs_points) break;
    }
    rating.positions = graph.effort().expanded;
    rating.ticks = budget_.spent() - spent_before;
    rating.is_whole = graph.is_exhausted();
    if (graph.has_endless_move() || moves < std::max(1, interest.least_moves)) return rating;
    trace_back(graph, std::span(layers).first(moves + 1), rating);
    if (!interest.needs_points) return rating;
    Difficulty difficulty = rate_graph(graph, rating.solution.size(), budget_);
    if (grading_.model) grading_.model->apply(difficulty);
    rating.points = difficulty.points();
    return rating;
  };
  Rating rating = start.endless_line() || start.position().is_won
                      ? hopeless
                      : with_graph(*brief_.book, start.position(), budget_, explore);
  charge(sketch, spent_before);
  return rating;
}

std::optional<Sketch> Rater::remarked(const Site& site, const Sketch& sketch, std::int64_t most_positions,
                                      Random& random) {
  const std::int64_t spent_before = budget_.spent();
  std::optional<Sketch> marked = with_farthest_marks(brief_, site, sketch, most_positions, random, budget_);
  charge(sketch, spent_before);
  return marked;
}

void Rater::charge(const Sketch& sketch, std::int64_t spent_before) {
  const std::int64_t compiling =
      tuning::kEffortOfALayout + std::ssize(brief_.book->entries) * sketch.area() / 8;
  meter_.spend((budget_.spent() - spent_before + compiling) / tuning::kTicksPerPosition);
}

bool Rater::is_as_good(const Sketch& sketch, const Rating& own) {
  const Rating rating = rate(
      sketch,
      {(tuning::kGrowthOfPositions + 1) * own.positions + tuning::kFirstPositions, 0, false, own.moves()});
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

std::vector<int> Rater::wall_up_untouched(const Site& site, const Rating& own, Sketch& sketch) {
  std::vector<int> spare;
  for (int index = 0; index < site.area(); ++index) {
    if (!own.needed.has(index) && sketch[index] == brief_.floor &&
        site.freedoms[index] == Site::Freedom::kAny)
      spare.push_back(index);
  }
  if (brief_.wall != kNothing) wall_up(site, spare, own, sketch);
  return spare;
}

// With a partner, if the counts call for that.
void Rater::clear_if_idle(const Site& site, int index, const Rating& own, Sketch& sketch) {
  constexpr int kMostPartners = 4;
  Sketch cleared = sketch;
  cleared.set(index, brief_.floor);
  if (site.freedoms[index] == Site::Freedom::kNone || !is_as_good(cleared, own)) return;
  for (int step = 0, tried = 0; step < site.area() && tried < kMostPartners; ++step) {
    const int partner = (index + step) % site.area();
    if (!brief_.is_piece(sketch[partner])) continue;
    Sketch both = cleared;
    both.set(partner, brief_.floor);
    if (!brief_.allows(site, both)) continue;
    if (partner == index || (!own.needed.has(partner) && ++tried > 0 && is_as_good(both, own))) {
      sketch = std::move(both);
      return;
    }
  }
}

Sketch Rater::roughly_tightened(const Site& site, Sketch sketch) {
  if (const Rating own = solve(sketch); !own.solution.empty()) wall_up_untouched(site, own, sketch);
  return sketch;
}

Sketch Rater::tightened(const Site& site, Sketch sketch) {
  for (Sketch before; before != sketch;) {
    before = sketch;
    const Rating own = solve(sketch);
    if (own.solution.empty()) break;
    const std::vector<int> spare = wall_up_untouched(site, own, sketch);
    for (int index = 0; index < site.area(); ++index) {
      if (brief_.wall != kNothing && !is_among(index, spare)) wall_up(site, {&index, 1}, own, sketch);
      if (brief_.is_piece(sketch[index])) clear_if_idle(site, index, own, sketch);
    }
  }
  return sketch;
}

std::optional<int> Rater::find_idle_piece(const Site& site, const Sketch& sketch) {
  const Rating own = solve(sketch);
  for (int index = 0; index < site.area(); ++index) {
    if (!brief_.is_piece(sketch[index]) || site.freedoms[index] == Site::Freedom::kNone) continue;
    Sketch cleared = sketch;
    cleared.set(index, brief_.floor);
    if (!(brief_.is_decoy[sketch[index]] ? brief_.allows(site, cleared)
                                         : brief_.keeps_contacts(site, cleared)))
      continue;
    if (is_as_good(cleared, own)) return index;
  }
  return std::nullopt;
}

}  // namespace levelsmith::puzzlescript
