#include "verify/maze/simulated_player.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <span>

#include "support/portable_math.h"
#include "support/random.h"
#include "verify/grading/fallible_player.h"
#include "verify/maze/choices.h"

namespace levelsmith::maze {
namespace {

// The positions that the player can get to, worked out as they are asked for. The start is number 0.
class PlayGraph {
 public:
  struct Edge {
    NodeId node;
    bool is_progress;
  };

  PlayGraph(const Labyrinth& maze, const TourBound& bound, Budget& budget)
      : maze_(maze),
        bound_(bound),
        choices_(maze, budget),
        relaxed_(maze),
        table_(choices_.state().size(), budget),
        facts_(budget),
        edges_(budget) {
    choices_.go_to_start();
    add_position();
  }

  NodeId size() const { return table_.size(); }
  Cost distance(NodeId node) const { return facts_[node].distance; }
  bool is_won(NodeId node) const { return distance(node) == 0; }
  // Whether the relaxed play shows that, which the player need not see.
  bool is_lost(NodeId node) const { return facts_[node].is_lost; }
  // Empty until the position is opened. A choice that is plainly lost has none.
  std::span<const Edge> edges(NodeId node) const {
    return {edges_.data() + facts_[node].first_edge, facts_[node].edges};
  }

  void open(NodeId node) {
    if (std::exchange(facts_[node].is_open, true) || is_won(node) || is_lost(node)) return;
    choices_.go_to(table_.state(node));
    choices_.list(listed_);
    facts_[node].first_edge = edges_.size();
    for (const Choice choice : listed_) {
      const NodeId next = after(node, choice);
      if (distance(next) != kFar) edges_.push_back({next, distance(next) < distance(node)});
    }
    facts_[node].edges = edges_.size() - facts_[node].first_edge;
  }

  // The positions on the way of a solution, up to the first that is won.
  std::vector<NodeId> follow(std::string_view solution) {
    std::vector<NodeId> path{0};
    for (const Choice choice : choices_.read(solution)) {
      if (!is_won(path.back())) path.push_back(after(path.back(), choice));
    }
    return path;
  }

 private:
  static constexpr Cost kPushesPerKey =
      2;  // A key is progress even if it leaves the next one to be shielded.

  struct Facts {
    Cost distance;
    bool is_lost = false;
    bool is_open = false;
    std::size_t first_edge = 0;
    std::size_t edges = 0;
  };

  NodeId after(NodeId node, Choice choice) {
    choices_.go_to(table_.state(node), choice);
    return add_position();
  }

  NodeId add_position() {
    const auto [node, is_new] = table_.insert(choices_.state());
    if (!is_new) return node;
    const Position& position = choices_.position();
    TourBound::KeySet keys = 0;
    for (const Square key : position.keys) {
      const auto index = std::ranges::lower_bound(maze_.keys, key) - maze_.keys.begin();
      if (index < bound_.tracked_keys()) keys |= TourBound::KeySet{1} << index;
    }
    const Cost pushes = bound_.pushes(position.rocks, keys);
    const Cost distance =
        pushes >= kFar ? kFar : 1 + pushes + kPushesPerKey * static_cast<Cost>(position.keys.size());
    facts_.push_back({choices_.is_won() ? 0 : distance});
    facts_.back().is_lost = pushes >= kFar || (!is_won(node) && !relaxed_.is_hopeful(position));
    return node;
  }

  const Labyrinth& maze_;
  const TourBound& bound_;
  Choices choices_;
  RelaxedPlay relaxed_;
  search::StateTable table_;
  MeteredVector<Facts> facts_;
  MeteredVector<Edge> edges_;
  std::vector<Choice> listed_;
};

std::optional<double> exact_surprise(PlayGraph& graph, std::size_t most, Budget& budget) {
  std::vector<NodeId> won;
  FalliblePlayer player(budget);
  for (NodeId node = 0; node < graph.size(); ++node) {
    if (graph.size() > most) return std::nullopt;
    graph.open(node);
    if (graph.is_won(node)) won.push_back(node);
    player.add_position();
    for (const PlayGraph::Edge edge : graph.edges(node)) player.add_move(edge.node, edge.is_progress);
  }
  return player.surprise(winnable_positions(graph, won, budget), won.size());
}

using Shares = std::map<NodeId, double>;  // The chance to be in each position.

// Keeps about `sample` positions, with their chances raised to stand for the rest. Those near the exit are
// drawn more often, and the `known` ones always, so the sample never dies out.
void thin_out(Shares& shares, const PlayGraph& graph, const std::vector<NodeId>& known, std::size_t sample,
              Random& random) {
  // How much less often a position is drawn for each push that it is farther away, as a logarithm.
  constexpr double kPull = 0.35;
  if (shares.size() <= sample) return;
  Cost nearest = kFar;
  for (const auto& [node, chance] : shares) nearest = std::min(nearest, graph.distance(node));
  const auto odds_of = [&](NodeId node, double chance) {
    return chance * portable::exp(kPull * (nearest - graph.distance(node)));
  };
  double total = std::numeric_limits<double>::min();
  for (const auto& [node, chance] : shares) total += odds_of(node, chance);
  double due = random.fraction();
  for (auto share = shares.begin(); share != shares.end();) {
    auto& [node, chance] = *share;
    const double likelihood = odds_of(node, chance) / total * static_cast<double>(sample);
    if (likelihood >= 1 || std::ranges::binary_search(known, node)) {
      ++share;
    } else if ((due += likelihood) >= 1) {
      due -= 1;
      chance /= likelihood;
      ++share;
    } else {
      share = shares.erase(share);
    }
  }
}

// Carries the player's chance forward choice by choice. The random numbers are fixed, so the result depends
// on the maze alone.
double sampled_surprise(PlayGraph& graph, std::string_view solution) {
  constexpr std::size_t kSample = 40;        // As in Sokoban.
  constexpr std::size_t kMostShares = 4000;  // A long solution gets a smaller sample.
  constexpr std::size_t kSpareSteps = 6;
  std::vector<NodeId> known = graph.follow(solution);
  const std::size_t steps = known.size() * 3 / 2 + kSpareSteps;  // Later wins add next to nothing.
  std::ranges::sort(known);
  Random random(0);
  double won = graph.is_won(0) ? 1 : 0;
  Shares shares{{0, 1}};
  for (std::size_t step = 0; step < steps; ++step) {
    Shares next;
    for (const auto& [node, chance] : shares) {
      graph.open(node);
      double weights = 0;
      for (const PlayGraph::Edge edge : graph.edges(node))
        weights += FalliblePlayer::liking(edge.is_progress);
      for (const PlayGraph::Edge edge : graph.edges(node)) {
        if (graph.is_lost(edge.node)) continue;
        (graph.is_won(edge.node) ? won : next[edge.node]) +=
            FalliblePlayer::kGoesOn * chance * FalliblePlayer::liking(edge.is_progress) / weights;
      }
    }
    shares = std::move(next);
    thin_out(shares, graph, known, std::min(kSample, kMostShares / steps + 1), random);
  }
  return std::abs(portable::log(std::max(won, std::numeric_limits<double>::min())));
}

}  // namespace

Surprise simulate_player(const Labyrinth& maze, const TourBound& bound, std::string_view solution,
                         Budget& budget, std::size_t most_listed) {
  PlayGraph graph(maze, bound, budget);
  const std::optional<double> exact = exact_surprise(graph, most_listed, budget);
  const double surprise = exact ? *exact : sampled_surprise(graph, solution);
  return {surprise, graph.size()};
}

Surprise count_traps(const Labyrinth& maze, const TourBound& bound, std::string_view solution,
                     Budget& budget) {
  PlayGraph graph(maze, bound, budget);
  double surprise = 0;
  for (const NodeId node : graph.follow(solution)) {
    graph.open(node);
    double all = 0;
    double safe = 0;
    for (const PlayGraph::Edge edge : graph.edges(node)) {
      all += FalliblePlayer::liking(edge.is_progress);
      safe += graph.is_lost(edge.node) ? 0 : FalliblePlayer::liking(edge.is_progress);
    }
    if (safe > 0) surprise -= portable::log(FalliblePlayer::kGoesOn * safe / all);
  }
  return {surprise, graph.size()};
}

}  // namespace levelsmith::maze
