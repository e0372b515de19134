#pragma once

#include <optional>
#include <string>
#include <vector>

#include "verify/lab/method.h"

namespace levelsmith::core {

// Textbook algorithms and what goes with them, by name. Commas make lists.
struct MethodChoice {
  std::string algorithms;
  std::string heuristics;
  std::string orderings;
  std::string deadlocks;
  std::optional<double> weight;
  std::optional<int> depth_limit;
  std::optional<bool> euclidean;

  bool any_given() const;

  // Every combination. Each of `all_heuristics` stands in for "all". Throws InputError for an option that no
  // chosen algorithm would use.
  std::vector<Method> methods(const std::vector<std::string>& all_heuristics) const;

 private:
  std::vector<search::Strategy> strategies() const;
};

std::vector<std::string_view> algorithm_names();

}  // namespace levelsmith::core
