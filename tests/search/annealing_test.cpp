#include "search/annealing.h"

#include <gtest/gtest.h>
#include <cmath>

namespace levelsmith::testing {

struct Height {
  double merit;
};

// The share of steps that are taken, if each changes the merit by `gain`.
double share_taken(double gain, double temperature) {
  constexpr int kSteps = 20'000;
  Random random(1);
  int tried = 0;
  int taken = 0;
  search::anneal(
      Height{0}, temperature, random, [&](const Height&) { return tried++ < kSteps; },
      [&](const Height& here, search::MeritBar&) { return std::optional(Height{here.merit + gain}); },
      [&](const Height&) { ++taken; });
  return static_cast<double>(taken) / kSteps;
}

TEST(Annealing, TakesEveryGainAndALossByItsSize) {
  EXPECT_EQ(share_taken(0.01, 2), 1);
  EXPECT_NEAR(share_taken(-2, 2), std::exp(-1), 0.01);
  EXPECT_NEAR(share_taken(-6, 2), std::exp(-3), 0.01);
}

}  // namespace levelsmith::testing
