#include "cli/options/method_options.h"

#include <algorithm>

#include "cli/options/options.h"
#include "cli/options/values.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

std::vector<std::string_view> algorithm_names() {
  std::vector<std::string_view> names;
  names.reserve(search::kAlgorithms.size());
  for (const search::AlgorithmInfo& info : search::kAlgorithms) names.push_back(info.name);
  return names;
}

std::vector<std::string> parts_of(const std::string& text, char separator) {
  const std::vector<std::string_view> parts = split(text, separator);
  return {parts.begin(), parts.end()};
}

// "corner+freeze", "none", or for all tests "all" or nothing.
std::optional<std::vector<std::string>> parse_deadlock_tests(const std::string& text) {
  if (text.empty() || text == "all") return std::nullopt;
  return text == "none" ? std::vector<std::string>{} : parts_of(text, '+');
}

}  // namespace

void MethodOptions::add_options(CLI::App& command, bool as_lists) {
  static constexpr std::array<std::string_view, 2> kDistances{"manhattan", "euclidean"};
  const std::string placeholder = as_lists ? "LIST" : "NAME";
  command.add_option("--algorithm", algorithms_, "Of " + join(algorithm_names(), ", "))
      ->type_name(placeholder);
  command.add_option("--heuristic", heuristics_, "See levelsmith list (default: the game's best)")
      ->type_name(placeholder);
  command.add_option("--ordering", orderings_, "For astar, of " + join(search::kOrderingNames, ", "))
      ->type_name(placeholder);
  command.add_option("--deadlocks", deadlocks_, "Tests joined by +, or none, or all (default)")
      ->type_name(placeholder);
  add_value(command, "--weight", "W", "For wastar (default: 2)", [this](const std::string& text) {
    weight_ = parse_positive("--weight", text);
    if (*weight_ > 1000) throw InputError("--weight: the limit is 1000");
  });
  add_value(command, "--depth-limit", "N", "For dls, dfs, iddfs and idastar",
            [this](const std::string& text) {
              depth_limit_ = static_cast<int>(parse_whole("--depth-limit", text, 0, Range{}.high));
            });
  add_value(
      command, "--distance", "NAME", "That heuristics measure by: manhattan (default) or euclidean",
      [this](const std::string& text) { euclidean_ = parse_choice("--distance", text, kDistances) == 1; });
}

bool MethodOptions::any_given() const {
  return !(algorithms_ + heuristics_ + orderings_ + deadlocks_).empty() || weight_ || depth_limit_ ||
         euclidean_;
}

std::vector<search::Strategy> MethodOptions::strategies() const {
  std::string chosen = algorithms_ == "all" ? join(algorithm_names(), ",") : algorithms_;
  if (chosen.empty()) chosen = weight_ ? "wastar" : "astar";
  std::vector<search::Strategy> found;
  for (const std::string& name : parts_of(chosen, ',')) {
    search::Strategy strategy{
        static_cast<search::Algorithm>(parse_choice("--algorithm", name, algorithm_names())), {}, 2, {}};
    strategy.weight = weight_.value_or(strategy.weight);
    if (strategy.info().takes_depth_limit) strategy.depth_limit = depth_limit_;
    if (strategy.algorithm == search::Algorithm::kDls && !depth_limit_) {
      if (algorithms_ == "all") continue;
      throw InputError("--algorithm dls needs --depth-limit");
    }
    const bool ordered = strategy.algorithm == search::Algorithm::kAStar && !orderings_.empty();
    for (const std::string& ordering : parts_of(ordered ? orderings_ : "g+h", ',')) {
      strategy.ordering =
          static_cast<search::Ordering>(parse_choice("--ordering", ordering, search::kOrderingNames));
      found.push_back(strategy);
    }
  }
  const auto refuse_unused = [&](bool given, std::string_view option, auto uses) {
    if (given && std::ranges::none_of(found, uses))
      throw InputError(std::string(option) + " does not apply to " + chosen);
  };
  refuse_unused(weight_.has_value(), "--weight",
                [](const auto& one) { return one.algorithm == search::Algorithm::kWeightedAStar; });
  refuse_unused(depth_limit_.has_value(), "--depth-limit",
                [](const auto& one) { return one.info().takes_depth_limit; });
  refuse_unused(!orderings_.empty(), "--ordering",
                [](const auto& one) { return one.algorithm == search::Algorithm::kAStar; });
  return found;
}

std::vector<Method> MethodOptions::methods(const std::vector<std::string>& all_heuristics) const {
  const std::vector<std::string> heuristics =
      heuristics_ == "all" ? all_heuristics : parts_of(heuristics_, ',');
  std::vector<Method> found;
  for (const search::Strategy& strategy : strategies()) {
    for (const std::string& heuristic : heuristics) {
      for (const std::string& tests : parts_of(deadlocks_, ',')) {
        found.push_back({strategy, heuristic, euclidean_.value_or(false), parse_deadlock_tests(tests)});
      }
      if (!strategy.info().informed) break;
    }
  }
  return found;
}

}  // namespace levelsmith::cli
