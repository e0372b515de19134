#include "verify/sokoban/grading/measures.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "verify/grading/fallible_player.h"
#include "verify/sokoban/fixed_search.h"
#include "verify/sokoban/grading/episodes.h"
#include "verify/sokoban/grading/sampled_player.h"
#include "verify/sokoban/grading/solution_shapes.h"
#include "verify/sokoban/optimal/fewest_moves.h"
#include "verify/sokoban/regroup.h"
#include "verify/sokoban/room/bit_room.h"
#include "verify/sokoban/room/matching.h"
#include "verify/sokoban/room/position_graph.h"

namespace levelsmith::sokoban {
namespace {

// Limits for a board of up to four words and eight boxes. Larger ones get fewer, so the work stays bounded.
constexpr int kMostPositions = 300'000;
constexpr int kMostExpansions = 40'000;

// The usual score lists a level only where that is cheap: either its boxes can stand in few ways, or it is so
// hard that solving it took about as long. That covers 19 in 20 of the levels that it was fitted to.
constexpr double kFewWays = 60'000;
constexpr int kPositionsIfFewWays = 30'000;
constexpr int kPositionsPerExpansion = 30;
// After so many expansions, a crowded room is solved sooner from its goals alone.
constexpr int kFirstExpansions = 4'000;
constexpr int kMostPulled = 1'000'000;

// Beyond the levels on which the sampled player was found to agree with the exact one.
bool is_too_large_for_one_sample(const Room& room) {
  constexpr double kMostPlacements = 1e9;
  constexpr std::size_t kMostBoxes = 6;
  return room.placements() > kMostPlacements && room.boxes.size() > kMostBoxes && !is_crowded(room);
}

int scaled_to(const Room& room, int limit) {
  const int weight = std::max({1, room.plan.words() / 4, static_cast<int>(room.boxes.size()) / 8});
  return std::max(limit / weight, 100);
}

// The matching bound of each position that is winnable, or one move from such a one.
template <class Bits>
MeteredVector<Cost> distances_in(const PositionGraph<Bits>& graph, const Room& room,
                                 const std::vector<bool>& winnable, MatchingBound& bound, Budget& budget) {
  MeteredVector<Cost> distance(graph.size(), -1, budget);
  distance[0] = bound.set(room.boxes, room.player);
  std::vector<Square> boxes;
  for (NodeId node = 0; node < graph.size(); ++node) {
    if (!winnable[node]) continue;
    boxes.clear();
    for (const auto& edge : graph.edges(node)) {
      if (distance[edge.node] >= 0) continue;
      if (boxes.empty())
        bound.set(list_squares(graph.positions().boxes(node), boxes), graph.positions().region(node).first());
      distance[edge.node] = bound.after_move(edge.from, edge.to, edge.from);
    }
  }
  return distance;
}

template <class Bits>
bool measure_exactly(const Room& room, int most, Detail detail, MatchingBound& bound, Budget& budget,
                     Measures& measures) {
  const BitRoom<Bits> bit_room(room);
  const Bits& goals = bit_room.goals;
  PositionGraph<Bits> graph(budget);
  graph.clear(room.plan.words());
  graph.add_source(bit_room.start, bit_room.region(bit_room.start, room.player));
  const auto pushes = [&](const Bits& boxes, const Bits& region, const auto& follow) {
    if (boxes == goals) return;
    bit_room.for_each_push(boxes, region, bit_room.live, [&](Square from, Square to, const Bits& after) {
      if (!bit_room.freezes(after, to)) follow(from, to, after, from);
    });
  };
  const bool complete = graph.explore(bit_room, most, budget, pushes);
  measures.positions_searched += graph.size();
  if (!complete) return false;
  measures.listed = graph.size();

  std::vector<NodeId> won;
  bit_room.for_each_region(goals, [&](const Bits& region) {
    if (const NodeId node = graph.positions().find(goals, region.first()); node != kNoNode)
      won.push_back(node);
  });
  if (won.empty()) throw std::logic_error("an unsolvable level cannot be graded");
  graph.count_box_changes(budget);
  measures.pushes = graph.pushes(std::ranges::min(won));
  measures.box_changes = measures.pushes;
  for (const NodeId node : won)
    measures.box_changes = std::min(measures.box_changes, graph.box_changes(node));
  const MeteredVector<NodeId> winnable = winnable_positions(graph, won, budget);
  measures.lost_per_winnable = static_cast<double>(graph.size()) / static_cast<double>(winnable.size()) - 1;
  std::vector<bool> is_winnable(graph.size());
  for (const NodeId node : winnable) is_winnable[node] = true;
  const MeteredVector<Cost> distance = distances_in(graph, room, is_winnable, bound, budget);

  FalliblePlayer player(budget);
  for (NodeId node = 0; node < graph.size(); ++node) {
    player.add_position();
    if (!is_winnable[node]) continue;
    for (const auto& edge : graph.edges(node))
      player.add_move(edge.node, distance[edge.node] < distance[node]);
  }
  measures.surprise = player.surprise(winnable, won.size());
  if (detail == Detail::kAll)
    SolutionShapes<Bits>(graph, goals, is_winnable, distance, budget).measure(measures);
  return true;
}

struct Solved {
  std::optional<std::vector<Push>> pushes;
  std::int64_t expanded = 0;
};

// By searches of fixed size: for an optimal solution, or else for any.
Solved solve_for_grading(const Room& room, Budget& budget, Measures& measures) {
  Solved solved;
  const auto search = [&](auto run, int limit) {
    Finding finding;
    solved.pushes = run(room, scaled_to(room, limit) + 2 * measures.distance, budget, finding);
    measures.positions_searched += finding.effort.generated;
    solved.expanded += finding.effort.expanded;
  };
  const auto search_fewest_pushes = [](const Room& level, std::int64_t most, Budget& limits,
                                       Finding& finding) {
    return search_optimum(level, Metric::kPushes, most, limits, finding);
  };
  if (is_crowded(room)) search(search_fewest_pushes, kFirstExpansions);
  if (const auto pulled = solved.pushes ? std::nullopt : solve_by_pulling(room, kMostPulled, budget)) {
    solved.pushes = regroup(room, pulled->pushes, budget);
    measures.positions_searched += pulled->positions;
  }
  if (!solved.pushes)
    search(search_fewest_pushes, is_too_large_for_one_sample(room) ? kFirstExpansions : kMostExpansions);
  if (!solved.pushes && is_too_large_for_one_sample(room)) search(search_short, kFirstExpansions);
  if (!solved.pushes) search(search_any, kMostExpansions / 4);
  if (solved.pushes || room.is_studied()) return solved;
  // What the snakes rule out is used only where the score would else be a guess.
  Room studied = room;
  studied.study_snakes();
  solved.pushes = solve_for_grading(studied, budget, measures).pushes;
  return solved;
}

double sample_surprise(const Room& room, const std::vector<Push>& solution, Budget& budget,
                       Measures& measures) {
  return with_bitboard_for(room.plan, [&]<class Bits> {
    const BitRoom<Bits> bit_room(room);
    MatchingBound bound(room, PlayMode::kForward, budget);
    SampledPlayer<Bits> player(bit_room, bound, budget);
    const double surprise = player.surprise(solution);
    measures.positions_searched += player.positions();
    return surprise;
  });
}

// In a very large level one sample is soon full of positions that are lost without looking so, and then says
// only how long the solution is. Like a person, the player there attends to a few boxes at a time, and has to
// get each episode right.
double estimate_surprise(const Room& room, const std::vector<Push>& solution, Budget& budget,
                         Measures& measures) {
  if (!is_too_large_for_one_sample(room)) return sample_surprise(room, solution, budget, measures);
  constexpr int kBoxesInMind = 4;
  // An episode hides the other boxes, and tells the player where to park. These two constants make up for
  // that, on levels where one sample still works.
  constexpr double kForTheOthers = 1.25;
  constexpr double kPerParking = 2;
  double surprise = 0;
  for (const Episode& episode : episodes_of(room, solution, kBoxesInMind))
    surprise += sample_surprise(episode.room, episode.solution, budget, measures);
  return kForTheOthers * surprise +
         kPerParking * std::max(0, *measures.solution_changes - measures.boxes_off_goal);
}

void measure_solution(const Room& room, const Solved& solved, Budget& budget, Measures& measures) {
  // For a level that defeats the searches, assume what is typical of the hardest that do not.
  constexpr double kTypicalSurprisePerPush = 0.6;
  constexpr int kTypicalExtraPushesPerBox = 4;
  constexpr int kTypicalChangesPerBox = 3;
  measures.guessed = !solved.pushes && !measures.surprise;
  const int pushes = solved.pushes ? static_cast<int>(solved.pushes->size())
                                   : measures.distance + kTypicalExtraPushesPerBox * measures.boxes_off_goal;
  measures.solution_changes = solved.pushes ? count_box_changes(room.plan, *solved.pushes)
                                            : kTypicalChangesPerBox * measures.boxes_off_goal;
  measures.sampled_surprise = solved.pushes ? estimate_surprise(room, *solved.pushes, budget, measures)
                                            : kTypicalSurprisePerPush * pushes;
  if (measures.surprise) return;
  measures.pushes = pushes;
  measures.box_changes = *measures.solution_changes;
}

// Whether a level is estimated never depends on the detail.
template <class Bits>
void measure_by_search(const Room& room, Detail detail, MatchingBound& bound, Budget& budget,
                       Measures& measures) {
  const int most = scaled_to(room, kMostPositions);
  std::int64_t cheap = room.placements() <= kFewWays ? std::min(most, kPositionsIfFewWays) : 0;
  std::int64_t tried = 0;
  const auto is_listed_cheaply = [&] {
    const std::int64_t limit = detail == Detail::kAll ? most : cheap;
    if (!measures.surprise && limit > std::exchange(tried, std::max(tried, limit)))
      measure_exactly<Bits>(room, static_cast<int>(limit), detail, bound, budget, measures);
    return measures.surprise && measures.listed <= cheap;
  };
  if (is_listed_cheaply() && detail == Detail::kScore) return;
  const Solved solved = solve_for_grading(room, budget, measures);
  cheap = std::clamp<std::int64_t>(solved.expanded * kPositionsPerExpansion, cheap, most);
  measures.estimated = !is_listed_cheaply();
  if (measures.estimated || detail == Detail::kAll) measure_solution(room, solved, budget, measures);
}

}  // namespace

Measures measure(const Room& room, Detail detail, Budget& budget) {
  Measures measures;
  for (const Square box : room.boxes)
    measures.boxes_off_goal += !room.board.has(room.plan.cell(box), Piece::kGoal);
  for (const Square square : room.plan.floor()) measures.doorways += room.sides.cuts(square);
  measures.crowding =
      10.0 * static_cast<double>(room.boxes.size()) / static_cast<double>(room.plan.floor().size());
  MatchingBound bound(room, PlayMode::kForward, budget);
  measures.distance = bound.set(room.boxes, room.player);
  with_bitboard_for(room.plan,
                    [&]<class Bits> { measure_by_search<Bits>(room, detail, bound, budget, measures); });
  return measures;
}

}  // namespace levelsmith::sokoban
