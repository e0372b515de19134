#include "verify/grading/fallible_player.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "support/portable_math.h"

namespace levelsmith {

double FalliblePlayer::surprise(std::span<const NodeId> winnable, std::size_t won) {
  constexpr double kSettled = 1.01;
  constexpr int kMostSweeps = 60;
  MeteredVector<double> chance(first_choice_.size(), 0.0, budget_);
  first_choice_.push_back(choices_.size());
  for (const NodeId node : winnable.first(won)) chance[node] = 1;
  for (int sweep = 0; sweep < kMostSweeps; ++sweep) {
    const double before = chance[0];
    for (const NodeId node : winnable.subspan(won)) {
      budget_.tick(4);
      double weights = 0;
      double wins = 0;
      for (std::size_t i = first_choice_[node]; i < first_choice_[node + 1]; ++i) {
        weights += choices_[i].weight;
        wins += choices_[i].weight * chance[choices_[i].to];
      }
      chance[node] = kGoesOn * wins / weights;
    }
    if (chance[0] <= before * kSettled) break;
  }
  return std::abs(portable::log(std::max(chance[0], std::numeric_limits<double>::min())));
}

}  // namespace levelsmith
