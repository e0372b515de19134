#include "core/method_choice.h"

#include <algorithm>

#include "core/options/values.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::core {
namespace {

std::vector<std::string> names_in(const std::string& text, char separator) {
  const std::vector<std::string_view> parts = split(text, separator);
  return {parts.begin(), parts.end()};
}

// "corner+freeze", "none", or for all tests "all" or nothing.
std::optional<std::vector<std::string>> parse_deadlock_tests(const std::string& text) {
  if (text.empty() || text == "all") return std::nullopt;
  return text == "none" ? std::vector<std::string>{} : names_in(text, '+');
}

}  // namespace

std::vector<std::string_view> algorithm_names() {
  std::vector<std::string_view> names;
  names.reserve(search::kAlgorithms.size());
  for (const search::AlgorithmInfo& info : search::kAlgorithms) names.push_back(info.name);
  return names;
}

bool MethodChoice::any_given() const {
  return !(algorithms + heuristics + orderings + deadlocks).empty() || weight || depth_limit || euclidean;
}

std::vector<search::Strategy> MethodChoice::strategies() const {
  std::string chosen = algorithms == "all" ? join(algorithm_names(), ",") : algorithms;
  if (chosen.empty()) chosen = weight ? "wastar" : "astar";
  std::vector<search::Strategy> found;
  for (const std::string& name : names_in(chosen, ',')) {
    search::Strategy strategy{
        static_cast<search::Algorithm>(parse_choice("--algorithm", name, algorithm_names())), {}, 2, {}};
    strategy.weight = weight.value_or(strategy.weight);
    if (strategy.info().takes_depth_limit) strategy.depth_limit = depth_limit;
    if (strategy.algorithm == search::Algorithm::kDls && !depth_limit) {
      if (algorithms == "all") continue;
      throw InputError("--algorithm dls needs --depth-limit");
    }
    const bool ordered = strategy.algorithm == search::Algorithm::kAStar && !orderings.empty();
    for (const std::string& ordering : names_in(ordered ? orderings : "g+h", ',')) {
      strategy.ordering =
          static_cast<search::Ordering>(parse_choice("--ordering", ordering, search::kOrderingNames));
      found.push_back(strategy);
    }
  }
  const auto refuse_unused = [&](bool given, std::string_view option, auto uses) {
    if (given && std::ranges::none_of(found, uses))
      throw InputError(std::string(option) + " does not apply to " + chosen);
  };
  refuse_unused(weight.has_value(), "--weight",
                [](const auto& one) { return one.algorithm == search::Algorithm::kWeightedAStar; });
  refuse_unused(depth_limit.has_value(), "--depth-limit",
                [](const auto& one) { return one.info().takes_depth_limit; });
  refuse_unused(!orderings.empty(), "--ordering",
                [](const auto& one) { return one.algorithm == search::Algorithm::kAStar; });
  return found;
}

std::vector<Method> MethodChoice::methods(const std::vector<std::string>& all_heuristics) const {
  const std::vector<std::string> chosen = heuristics == "all" ? all_heuristics : names_in(heuristics, ',');
  std::vector<Method> found;
  for (const search::Strategy& strategy : strategies()) {
    for (const std::string& heuristic : chosen) {
      for (const std::string& tests : names_in(deadlocks, ',')) {
        found.push_back({strategy, heuristic, euclidean.value_or(false), parse_deadlock_tests(tests)});
      }
      if (!strategy.info().informed) break;
    }
  }
  return found;
}

}  // namespace levelsmith::core
