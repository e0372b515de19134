#include "verify/sokoban/team/line_up.h"

#include <array>

#include "verify/sokoban/deadlocks/deadlock_searchers.h"
#include "verify/sokoban/detours/detour_searchers.h"
#include "verify/sokoban/fess/plan_searchers.h"
#include "verify/sokoban/greedy/two_way_greedy.h"
#include "verify/sokoban/greedy/two_way_sweep.h"
#include "verify/sokoban/optimal/wave_searcher.h"
#include "verify/sokoban/optimize/optimizer.h"

namespace levelsmith::sokoban {
namespace {

constexpr std::int64_t kMillisecond = 400'000;  // Of effort, roughly.

// Each solves levels that the others miss. The first three do most between them.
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

int greedy_share(std::size_t weights, bool beside_sweep) {
  if (weights == 0) return 30;
  if (beside_sweep) return 10;
  return weights == 1 ? 30 : 18;
}

using Maker = std::unique_ptr<Searcher> (*)(const Room&, Budget&, search::Effort&);

auto on(const Room& room, Maker make) {
  return [&room, make](Budget& budget, search::Effort& effort) { return make(room, budget, effort); };
}

}  // namespace

Recruit astar_for(const Room& room, Metric metric) {
  return {Role::kProver,
          [&room, metric](Budget& budget, search::Effort& effort) {
            return make_optimal_searcher(room, metric, budget, effort);
          },
          10};
}

std::vector<Recruit> bounders_for(const Room& room, Metric metric) {
  if (metric != Metric::kPushes) {
    if (!suits_waves(room)) return {};
    return {{Role::kBounder, on(room, make_wave_searcher), 100}};
  }
  if (!suits_detours(room)) return {};
  return {{Role::kBounder, on(room, make_detour_searcher), 40},
          {Role::kBounder, on(room, make_split_detour_searcher), 20, 20 * kMillisecond}};
}

std::vector<Recruit> finders_for(const Room& room) {
  if (!room.plan.beside_snakes().empty()) return {{Role::kFinder, on(room, make_weighted_astar), 30}};
  if (!suits_patterns(room)) return {{Role::kFinder, on(room, make_steady_planner), 30, 0, false}};
  const bool sweeps = suits_sweep(room);
  std::vector<Recruit> finders{
      {Role::kFinder, on(room, make_steady_planner), sweeps ? 2 : 14, 2 * kMillisecond, false}};
  if (sweeps) {
    constexpr std::size_t kCupboard = 48;  // Squares of floor, in which listing nearly always wins.
    finders.push_back(
        {Role::kFinder, on(room, make_two_way_sweep), room.plan.floor().size() <= kCupboard ? 150 : 30});
  } else {
    finders.push_back({Role::kFinder, on(room, make_restless_planner), 14, 10 * kMillisecond, false});
  }
  for (std::size_t i = 0; i < kGreedyWeights.size(); ++i) {
    // The later ones come when the first have had their chance, and give more threads something to do.
    const auto wait = static_cast<std::int64_t>(i < kFirstGreedySearches ? 2 * i : 100 * i * i);
    const auto make = [&room, i](Budget& budget, search::Effort& effort) {
      return make_two_way_greedy(room, kGreedyWeights[i], i, budget, effort);
    };
    finders.push_back({Role::kFinder, make, greedy_share(i, sweeps), wait * kMillisecond});
  }
  return finders;
}

std::vector<Recruit> helpers_for(const Room& room) {
  if (!suits_patterns(room)) return {};
  return {{Role::kHelper, on(room, make_table_builder), suits_sweep(room) ? 20 : 7, 2 * kMillisecond},
          {Role::kHelper, on(room, make_refuter), 3}};
}

std::vector<Recruit> shorteners_for(const Room& room, Metric metric, bool is_proved,
                                    Thoroughness thoroughness) {
  const std::size_t most_width = thoroughness == Thoroughness::kQuick ? 20 : is_proved ? 10'000 : 300'000;
  std::vector<Recruit> shorteners;
  const auto add = [&](Saving saving, int share) {
    const std::uint64_t seed = shorteners.size();
    shorteners.push_back({Role::kShortener,
                          [=, &room](Budget& budget, search::Effort&) {
                            return make_optimizer(room, saving, most_width, seed, budget);
                          },
                          share});
  };
  const bool counts_pushes = metric == Metric::kPushes;
  for (int copies = thoroughness == Thoroughness::kThorough ? 2 : 1; copies > 0; --copies) {
    if (counts_pushes && !is_proved) add(Saving::kPushes, 50);
    if (!counts_pushes) add(Saving::kMovesThenPushes, 50);
  }
  if (counts_pushes) add(Saving::kPushesThenMoves, thoroughness == Thoroughness::kForProof ? 10 : 30);
  return shorteners;
}

}  // namespace levelsmith::sokoban
