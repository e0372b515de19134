#pragma once

#include <string>
#include <vector>

#include "verify/grading/model.h"

namespace levelsmith {

// A level's features, and how people fared on it.
struct Sample {
  std::vector<Feature> features;
  double attempts;
  double successes;

  double failure_rate() const { return 1 - successes / attempts; }
};

// The rank correlation, with ties at their mean rank. 0 if either side is constant.
double spearman(const std::vector<double>& first, const std::vector<double>& second);

// Fits a model with the same features as `shape`, by least squares on the log-odds of failure. Throws
// InputError if too few samples have those features.
Model fit_model(const std::vector<Sample>& samples, const Model& shape);

// The correlation of the failure rates with predictions from models that were fitted without the level
// predicted, as a mean over several fixed shuffles.
double cross_validate(const std::vector<Sample>& samples, const Model& shape, int folds);

}  // namespace levelsmith
