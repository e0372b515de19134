#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "verify/grading/difficulty.h"

namespace levelsmith {

// Predicts the log-odds that an attempt at a level fails: an intercept, plus a weight times log(1 + value)
// for each feature.
struct Formula {
  struct Term {
    std::string feature;
    double weight;
  };
  double intercept = 0;
  std::vector<Term> terms;

  bool applies_to(const std::vector<Feature>& features) const;
  double log_odds(const std::vector<Feature>& features) const;
};

// How features make a score. A level too large for all of the exact formula's features gets the estimate.
struct Model {
  Formula exact;
  Formula estimate;

  // Sets the score, and what each feature adds to it.
  void apply(Difficulty& difficulty) const;

  std::string text() const;
  // Throws InputError, naming the line.
  static Model parse(std::string_view text);
};

}  // namespace levelsmith
