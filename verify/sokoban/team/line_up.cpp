#include "verify/sokoban/team/line_up.h"

#include <array>

#include "verify/sokoban/deadlocks/deadlock_searchers.h"
#include "verify/sokoban/detours/detour_searchers.h"
#include "verify/sokoban/fess/feature_search.h"
#include "verify/sokoban/fess/plan_searchers.h"
#include "verify/sokoban/greedy/two_way_greedy.h"
#include "verify/sokoban/greedy/two_way_sweep.h"
#include "verify/sokoban/optimal/wave_searcher.h"
#include "verify/sokoban/optimize/optimizer.h"

namespace levelsmith::sokoban {
namespace {

constexpr std::int64_t kMillisecond = 400'000;  // Of effort, roughly.

// Each set of weights solves levels that the others miss. The first three solve most between them.
constexpr std::array kGreedyWeights{
    GreedyWeights{.euler = 6, .off_end = 2},
    GreedyWeights{.euler = 6, .stray = 24},
    GreedyWeights{.euler = 3, .off_end = 3, .in_order = true, .stages_by_count = true},
    GreedyWeights{.euler = 6, .off_end = 8, .stages_by_count = true},
    GreedyWeights{.euler = 3, .stray = 16, .stages_by_count = true},
    GreedyWeights{.euler = 10, .off_end = 4},
    GreedyWeights{.euler = 1, .off_end = 0},
    GreedyWeights{.euler = 6, .off_end = 6, .in_order = true},
    GreedyWeights{.euler = 10, .stray = 32},
    GreedyWeights{.euler = 2, .off_end = 4, .stages_by_count = true},
    GreedyWeights{.euler = 4, .off_end = 2, .in_order = true, .stray = 12},
    GreedyWeights{.euler = 14, .off_end = 2, .stages_by_count = true},
};
constexpr std::size_t kFirstGreedySearches = 3;

// The finders' shares of a round. Only their ratios count.
constexpr int kLeadingShare = 30;  // For a search that often wins alone.
constexpr int kLaterGreedyShare = 18;
constexpr int kPlannerShare = 14;
constexpr int kGreedyShareBesideSweep = 10;
constexpr int kTokenShare = 2;  // For the planner in a crowded room, where the sweep is the better search.
constexpr std::size_t kTinyFloor = 48;  // In so few squares, the sweep nearly always wins.

int greedy_share(std::size_t number, bool beside_sweep) {
  if (number == 0) return kLeadingShare;
  if (beside_sweep) return kGreedyShareBesideSweep;
  return number == 1 ? kLeadingShare : kLaterGreedyShare;
}

using Maker = std::unique_ptr<Searcher> (*)(const Room&, Budget&, search::Effort&);

auto on(const Room& room, Maker make) {
  return [&room, make](Budget& budget, search::Effort& effort) { return make(room, budget, effort); };
}

// The searches for one level. Each joins only if the level has the properties that it needs.
struct LineUp {
  void add(Properties needs, Recruit recruit) {
    if (room.has(needs)) recruits.push_back(std::move(recruit));
  }

  // For a search that plays the level itself, and learns deadlocks in its relaxation.
  void add_learner(Properties needs, Recruit recruit) {
    if (room.relaxed().has(kDeadlockLearningNeeds)) add(needs, std::move(recruit));
  }

  // For a search that plays the relaxation.
  void add_relaxed(Properties needs, Role role, Maker make, int share, std::int64_t wait = 0) {
    if (room.relaxed().has(needs)) recruits.push_back({role, on(room.relaxed(), make), share, wait});
  }

  const Room& room;
  std::vector<Recruit> recruits{};
};

}  // namespace

std::vector<Recruit> provers_for(const Room& room, Metric metric) {
  const auto make = [&room, metric](Budget& budget, search::Effort& effort) {
    return make_optimal_searcher(room, metric, budget, effort);
  };
  LineUp provers{room};
  provers.add(kTwoWayNeeds, {.role = Role::kProver, .make = make, .share = 10});
  return provers.recruits;
}

std::vector<Recruit> bounders_for(const Room& room, Metric metric) {
  LineUp bounders{room};
  if (metric != Metric::kPushes && suits_waves(room))
    bounders.add_learner(kWaveNeeds,
                         {.role = Role::kBounder, .make = on(room, make_wave_searcher), .share = 100});
  if (metric == Metric::kPushes && suits_detours(room)) {
    bounders.add_relaxed(kDetourNeeds, Role::kBounder, make_detour_searcher, 40);
    bounders.add_relaxed(kDetourNeeds, Role::kBounder, make_split_detour_searcher, 20, 20 * kMillisecond);
  }
  return bounders.recruits;
}

std::vector<Recruit> finders_for(const Room& room) {
  LineUp finders{room};
  const auto add_planner = [&](Maker make, int share, std::int64_t wait) {
    finders.add(kFeatureSearchNeeds, {Role::kFinder, on(room, make), share, wait, false});
  };
  const bool sweeps = suits_sweep(room);
  if (!suits_patterns(room)) {
    add_planner(make_steady_planner, kLeadingShare, 0);
  } else if (sweeps) {
    const int share = room.plan.floor().size() <= kTinyFloor ? 5 * kLeadingShare : kLeadingShare;
    add_planner(make_steady_planner, kTokenShare, 2 * kMillisecond);
    finders.add_learner(kSweepNeeds, {Role::kFinder, on(room, make_two_way_sweep), share});
  } else {
    add_planner(make_steady_planner, kPlannerShare, 2 * kMillisecond);
    add_planner(make_restless_planner, kPlannerShare, 10 * kMillisecond);
  }
  for (std::size_t i = 0; i < kGreedyWeights.size() && suits_patterns(room); ++i) {
    // The later ones come when the first have had their chance, and give more threads something to do.
    const auto wait = static_cast<std::int64_t>(i < kFirstGreedySearches ? 2 * i : 100 * i * i);
    const auto make = [&room, i](Budget& budget, search::Effort& effort) {
      return make_two_way_greedy(room, kGreedyWeights[i], i, budget, effort);
    };
    finders.add_learner(kGreedyNeeds, {Role::kFinder, make, greedy_share(i, sweeps), wait * kMillisecond});
  }
  if (finders.recruits.empty())
    finders.add(kBasicNeeds, {Role::kFinder, on(room, make_weighted_astar), kLeadingShare});
  return finders.recruits;
}

std::vector<Recruit> helpers_for(const Room& room) {
  if (!suits_patterns(room)) return {};
  // The sweep is quick only once the deadlocks are known, so beside it the tables get more.
  const int table_share = suits_sweep(room) ? 20 : 7;
  LineUp helpers{room};
  helpers.add_relaxed(kDeadlockLearningNeeds, Role::kHelper, make_table_builder, table_share,
                      2 * kMillisecond);
  helpers.add_relaxed(kDeadlockLearningNeeds, Role::kHelper, make_refuter, 3);
  return helpers.recruits;
}

std::vector<Recruit> shorteners_for(const Room& room, Metric metric, bool is_proved,
                                    Thoroughness thoroughness) {
  // Of a pass's layer, in positions. Once the metric is proved, only the other measure can still gain.
  constexpr std::size_t kQuickWidth = 20;
  constexpr std::size_t kWidthAfterProof = 10'000;
  constexpr std::size_t kFullWidth = 300'000;
  const std::size_t most_width = thoroughness == Thoroughness::kQuick ? kQuickWidth
                                 : is_proved                          ? kWidthAfterProof
                                                                      : kFullWidth;
  LineUp shorteners{room};
  const auto add = [&](Saving saving, int share) {
    const std::uint64_t seed = shorteners.recruits.size();
    const auto make = [=, &room](Budget& budget, search::Effort&) {
      return make_optimizer(room, saving, most_width, seed, budget);
    };
    shorteners.add(kOptimizerNeeds, {Role::kShortener, make, share});
  };
  const bool counts_pushes = metric == Metric::kPushes;
  for (int copies = thoroughness == Thoroughness::kThorough ? 2 : 1; copies > 0; --copies) {
    if (counts_pushes && !is_proved) add(Saving::kPushes, 50);
    if (!counts_pushes) add(Saving::kMovesThenPushes, 50);
  }
  // Fewer moves bring a proof of the pushes no nearer.
  if (counts_pushes) add(Saving::kPushesThenMoves, thoroughness == Thoroughness::kForProof ? 10 : 30);
  return shorteners.recruits;
}

}  // namespace levelsmith::sokoban
