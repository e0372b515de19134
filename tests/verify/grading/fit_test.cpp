#include "verify/grading/fit.h"

#include <cmath>

#include "support/random.h"
#include "tests/helpers/expect.h"

namespace levelsmith::testing {

const Model two_features =
    Model::parse("levelsmith-model 1\nexact signal 0\nexact noise 0\nestimate noise 0\n");

// The log-odds of failure are -2 + `weight` x log(1 + signal), and a little chance.
std::vector<Sample> invented_samples(double weight) {
  Random random(1);
  std::vector<Sample> samples;
  for (int i = 0; i < 400; ++i) {
    const double signal = random.fraction() * 30;
    const double log_odds = -2 + weight * std::log1p(signal) + (random.fraction() - 0.5) / 5;
    samples.push_back(
        {{{"signal", signal}, {"noise", random.fraction() * 30}}, 1e5, 1e5 / (1 + std::exp(log_odds))});
  }
  return samples;
}

TEST(Fit, SpearmanSharesRanksAmongTies) {
  EXPECT_DOUBLE_EQ(spearman({1, 2, 30}, {9, 5, 4}), -1);
  EXPECT_NEAR(spearman({1, 1, 2, 3}, {1, 2, 3, 4}), 3 / std::sqrt(10.0), 1e-12);
  EXPECT_EQ(spearman({1, 1}, {1, 2}), 0);
}

TEST(Fit, RecoversKnownWeightsAndFindsNothingInNoise) {
  const Formula fitted = fit_model(invented_samples(0.7), two_features).exact;
  EXPECT_NEAR(fitted.intercept, -2, 0.05);
  EXPECT_NEAR(fitted.terms[0].weight, 0.7, 0.02);
  EXPECT_NEAR(fitted.terms[1].weight, 0, 0.02);
  EXPECT_GT(cross_validate(invented_samples(0.7), two_features, 5), 0.95);
  EXPECT_LT(cross_validate(invented_samples(0), two_features, 5), 0.12);
}

TEST(Model, FallsBackToItsEstimateAndNamesABadLine) {
  Difficulty difficulty;
  difficulty.features = {{"noise", 1}};
  two_features.apply(difficulty);
  EXPECT_TRUE(difficulty.estimated);
  EXPECT_EQ(Model::parse(two_features.text()).text(), two_features.text());
  EXPECT_CONTAINS(refusal([] { Model::parse("levelsmith-model 1\nexact pushes many\n"); }), "line 2");
}

}  // namespace levelsmith::testing
