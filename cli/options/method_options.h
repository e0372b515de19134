#pragma once

#include <CLI/CLI.hpp>
#include <optional>
#include <string>
#include <vector>

#include "verify/lab/method.h"

namespace levelsmith::cli {

// --algorithm and the options that go with it. Those that name something may be lists.
class MethodOptions {
 public:
  void add_options(CLI::App& command, bool as_lists);

  bool any_given() const;

  // Every combination. Each of `all_heuristics` stands in for "all". Throws InputError for an option that no
  // chosen algorithm would use.
  std::vector<Method> methods(const std::vector<std::string>& all_heuristics) const;

 private:
  std::vector<search::Strategy> strategies() const;

  std::string algorithms_;
  std::string heuristics_;
  std::string orderings_;
  std::string deadlocks_;
  std::optional<double> weight_;
  std::optional<int> depth_limit_;
  std::optional<bool> euclidean_;
};

}  // namespace levelsmith::cli
