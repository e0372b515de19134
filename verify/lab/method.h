#pragma once

#include <optional>
#include <string>
#include <vector>

#include "search/algorithms.h"

namespace levelsmith {

// A textbook way to search, in place of a game's fastest.
struct Method {
  search::Strategy strategy;
  std::string heuristic;  // Empty for the game's best.
  bool euclidean = false;
  std::optional<std::vector<std::string>> deadlock_tests;  // All, if not given.
};

}  // namespace levelsmith
