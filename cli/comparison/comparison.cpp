#include "cli/comparison/comparison.h"

#include <algorithm>
#include <cmath>

namespace levelsmith::cli {
namespace {

double rounded(double value) {
  return std::round(value * 1e4) / 1e4;
}

std::optional<std::int64_t> length_of(const Trial& trial) {
  return trial.verdict.solution ? std::optional(length_in(trial.verdict.metric, *trial.verdict.solution))
                                : std::nullopt;
}

struct Sums {
  const Trial* sample = nullptr;
  std::int64_t levels = 0;
  std::int64_t solved = 0;
  std::int64_t length = 0;
  std::int64_t excess = 0;
  std::int64_t optima = 0;
  search::Effort effort;
  double seconds = 0;
  double megabytes = 0;

  void add(const Trial& trial) {
    const std::optional<std::int64_t> own = length_of(trial);
    ++levels;
    solved += own.has_value();
    length += own.value_or(0);
    if (own && trial.optimum) {
      excess += *own - *trial.optimum;
      optima += *trial.optimum;
    }
    effort = {effort.expanded + trial.verdict.effort.expanded,
              effort.generated + trial.verdict.effort.generated};
    seconds += trial.verdict.seconds;
    megabytes = std::max(megabytes, trial.megabytes);
  }
};

}  // namespace

Table Comparison::by_level() const {
  Table table;
  for (const Trial& trial : trials_) {
    Json& row = table.emplace_back(trial.level);
    row["size"] = trial.size.second;
    row["method"] = trial.label;
    row.update(trial.method);
    core::add_status(row, name_of(trial.verdict.status), trial.verdict.reason);
    core::add_solution(row, trial.verdict);
    row.erase("lower_bound");
    const std::optional<std::int64_t> length = length_of(trial);
    row["length"] = length ? Json(*length) : Json();
    row["excess"] = length && trial.optimum ? Json(*length - *trial.optimum) : Json();
    core::add_effort(row, trial.verdict);
    row["megabytes"] = rounded(trial.megabytes);
  }
  return table;
}

Table Comparison::by_size() const {
  return summary(true);
}

Table Comparison::in_total() const {
  return summary(false);
}

Table Comparison::summary(bool by_size) const {
  std::map<std::string, std::size_t> order;
  std::map<std::pair<std::pair<int, std::string>, std::size_t>, Sums> groups;
  for (const Trial& trial : trials_) {
    Sums& sums = groups[{by_size ? trial.size : std::pair<int, std::string>{},
                         order.try_emplace(trial.label, order.size()).first->second}];
    sums.sample = &trial;
    sums.add(trial);
  }
  Table table;
  for (const auto& [key, sums] : groups) {
    Json& row = table.emplace_back(Json::object());
    if (by_size) row["size"] = key.first.second;
    row["method"] = sums.sample->label;
    row.update(sums.sample->method);
    const double percent =
        sums.optima == 0
            ? 0
            : std::round(1000.0 * static_cast<double>(sums.excess) / static_cast<double>(sums.optima)) / 10;
    row.update({{"levels", sums.levels},
                {"solved", sums.solved},
                {"length", sums.length},
                {"excess", sums.excess},
                {"excess_percent", percent},
                {"expanded", sums.effort.expanded},
                {"generated", sums.effort.generated},
                {"seconds", rounded(sums.seconds)},
                {"megabytes", rounded(sums.megabytes)}});
  }
  return table;
}

}  // namespace levelsmith::cli
