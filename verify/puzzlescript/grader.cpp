#include "verify/puzzlescript/grader.h"

#include <deque>

#include "verify/grading/fallible_player.h"
#include "verify/puzzlescript/regions.h"
#include "verify/puzzlescript/solver.h"

namespace levelsmith::puzzlescript {
namespace {

// The fewest times that a solution must turn to another piece, counting the first.
int fewest_changes(const Regions& regions, Budget& budget) {
  struct Arrival {
    const Regions::Choice* by;
    int count;
  };
  const Regions::Choice* const first = regions.all_choices().data();
  std::vector<bool> is_made(regions.all_choices().size());
  std::vector<bool> is_entered(regions.size());
  std::deque<Arrival> queue;
  for (const Regions::Choice& choice : regions.edges(0)) queue.push_back({&choice, 1});
  while (true) {
    budget.tick(1);
    const auto [last, count] = queue.at(0);
    queue.pop_front();
    if (last->node == Regions::kWon) return count;
    if (is_made[last - first]) continue;
    is_made[last - first] = true;
    for (const Regions::Choice& choice : regions.edges(last->node)) {
      if (choice.node == Regions::kWon || (choice.ends != kNothing && choice.ends == last->begins)) {
        queue.push_front({&choice, count});
      } else if (!is_entered[last->node]) {
        queue.push_back({&choice, count + 1});
      }
    }
    is_entered[last->node] = true;
  }
}

// Outwards from a solution, so that a player who strays a little can still find back.
void explore_around(Graph& graph, std::string_view solution, Budget& budget) {
  MeteredVector<NodeId> queue(1, Graph::kStart, budget);
  for (const char letter : solution.substr(0, solution.size() - 1))
    queue.push_back(graph[queue.back()].next[kMoveLetters.find(letter)]);
  Marks listed;
  for (const NodeId node : queue) listed.add(node);
  for (std::size_t head = 0; head < queue.size() && head < kMostRatedPositions; ++head) {
    for (const NodeId next : graph.expand(queue[head]).next) {
      if (Graph::is_position(next) && listed.add(next)) queue.push_back(next);
    }
  }
}

Difficulty difficulty_of(const Graph& graph, double surprise, double changes, double moves,
                         double lost_per_winnable) {
  Difficulty difficulty;
  difficulty.features = {{"fallible_player", surprise},
                         {"changes", changes},
                         {"moves", moves},
                         {"lost_per_winnable", lost_per_winnable}};
  built_in_model().apply(difficulty);
  difficulty.effort = graph.effort().expanded;
  return difficulty;
}

}  // namespace

// Fitted to Sokoban, but for the moves: see docs/difficulty.md. A change needs a new grader_version().
const Model& built_in_model() {
  static const Formula formula{
      -2.654, {{"fallible_player", 0.244}, {"changes", 0.342}, {"moves", 0.1}, {"lost_per_winnable", 0.143}}};
  static const Model model{formula, formula};
  return model;
}

Difficulty rate_graph(const Graph& graph, std::size_t moves, Budget& budget) {
  const Regions regions(graph, budget);
  FalliblePlayer player(budget);
  for (NodeId region = 0; region < regions.size(); ++region) {
    player.add_position();
    for (const Regions::Choice& choice : regions.edges(region))
      player.add_move(choice.node, choice.looks_like_progress);
  }
  const MeteredVector<NodeId> winnable = winnable_positions(regions, std::array{Regions::kWon}, budget);
  const auto lost = static_cast<double>(regions.size() - 1 - winnable.size());
  return difficulty_of(graph, player.surprise(winnable, 1), fewest_changes(regions, budget),
                       static_cast<double>(moves), lost / static_cast<double>(winnable.size()));
}

Difficulty grade_graph(Graph& graph, Budget& budget) {
  constexpr std::int64_t kMostForASolution = 1'000'000;
  Finding finding;
  search_graph(graph, {Question::Aim::kAny, Metric::kMoves, {}, kMostForASolution}, budget, finding);
  if (finding.status == Status::kSolvable) explore_around(graph, finding.solution, budget);
  // A level that defeats the search is taken to be as hard as the hardest that do not.
  constexpr double kHardest = 60;
  Difficulty difficulty = finding.status == Status::kSolvable
                              ? rate_graph(graph, graph.shortest_solution().size(), budget)
                              : difficulty_of(graph, kHardest, kHardest / 2, 4 * kHardest, 1);
  difficulty.estimated = !graph.is_exhausted();
  difficulty.guessed = finding.status != Status::kSolvable;
  return difficulty;
}

}  // namespace levelsmith::puzzlescript
