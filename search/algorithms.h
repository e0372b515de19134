#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "search/budget.h"
#include "search/space.h"

namespace levelsmith::search {

enum class Algorithm { kBfs, kDfs, kDls, kIddfs, kDijkstra, kGreedy, kAStar, kWeightedAStar, kIdaStar };

struct AlgorithmInfo {
  enum class Finds { kAny, kFewestSteps, kCheapest };

  std::string_view name;
  bool informed;
  bool takes_depth_limit;
  Finds finds;  // An informed algorithm needs an admissible heuristic for this.
  std::string_view help;
};

// In the order of the enumerators.
constexpr std::array<AlgorithmInfo, 9> kAlgorithms{{
    {"bfs", false, false, AlgorithmInfo::Finds::kFewestSteps, "Breadth first"},
    {"dfs", false, true, AlgorithmInfo::Finds::kAny, "Depth first"},
    {"dls", false, true, AlgorithmInfo::Finds::kAny, "Depth first, as far as --depth-limit"},
    {"iddfs", false, true, AlgorithmInfo::Finds::kFewestSteps, "Iterative deepening"},
    {"dijkstra", false, false, AlgorithmInfo::Finds::kCheapest, "Least g first"},
    {"greedy", true, false, AlgorithmInfo::Finds::kAny, "Least h first"},
    {"astar", true, false, AlgorithmInfo::Finds::kCheapest, "Least g + h first, or as --ordering says"},
    {"wastar", true, false, AlgorithmInfo::Finds::kAny, "Least g + weight x h first"},
    {"idastar", true, true, AlgorithmInfo::Finds::kCheapest, "Iterative deepening on g + h"},
}};

// Which open state A* takes next.
enum class Ordering { kSum, kPlaced, kEstimateThenCost, kPlacedThenSum };
constexpr std::array<std::string_view, 4> kOrderingNames{"g+h", "placed", "h-then-g", "placed-then-g+h"};

struct Strategy {
  Algorithm algorithm = Algorithm::kAStar;
  Ordering ordering = Ordering::kSum;
  double weight = 2;
  std::optional<int> depth_limit;

  const AlgorithmInfo& info() const { return kAlgorithms[static_cast<int>(algorithm)]; }
  AlgorithmInfo::Finds finds() const;
};

struct Result {
  Outcome outcome;  // kUnfinished if the depth limit cut the search off.
  Path path;
};

// Throws LimitReached.
Result run(const Strategy& strategy, Space& space, Budget& budget, Effort& effort);

}  // namespace levelsmith::search
