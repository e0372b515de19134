#include "verify/grading/fit.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "support/error.h"
#include "support/portable_math.h"
#include "support/random.h"

namespace levelsmith {
namespace {

using Numbers = std::vector<double>;

// Centred on 0.
Numbers ranks_of(const Numbers& values) {
  Numbers sorted = values;
  std::ranges::sort(sorted);
  Numbers ranks;
  for (const double value : values) {
    const auto [first, end] = std::equal_range(sorted.begin(), sorted.end(), value);
    ranks.push_back(static_cast<double>((first - sorted.begin()) - (sorted.end() - end)) / 2);
  }
  return ranks;
}

double dot(const Numbers& first, const Numbers& second) {
  return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

// Gauss-Jordan on an augmented matrix. It is positive definite, so it needs no pivoting.
Numbers solve_linear(std::vector<Numbers> rows) {
  for (std::size_t pivot = 0; pivot < rows.size(); ++pivot) {
    for (std::size_t row = 0; row < rows.size(); ++row) {
      if (row == pivot) continue;
      const double factor = rows[row][pivot] / rows[pivot][pivot];
      for (std::size_t column = 0; column < rows[row].size(); ++column)
        rows[row][column] -= factor * rows[pivot][column];
    }
  }
  Numbers solution;
  for (std::size_t i = 0; i < rows.size(); ++i) solution.push_back(rows[i].back() / rows[i][i]);
  return solution;
}

Formula fit_formula(const std::vector<Sample>& samples, Formula formula) {
  constexpr double kRidge = 1;  // Keeps features that move together from taking large opposite weights.
  const std::size_t size = formula.terms.size() + 1;
  std::vector<Numbers> normal(size, Numbers(size + 1));
  for (std::size_t i = 1; i < size; ++i) normal[i][i] = kRidge;
  std::size_t used = 0;
  for (const Sample& sample : samples) {
    if (!formula.applies_to(sample.features)) continue;
    Numbers row{1};
    for (const Formula::Term& term : formula.terms)
      row.push_back(portable::log1p(find_feature(sample.features, term.feature)->value));
    row.push_back(portable::log((sample.attempts - sample.successes + 1) / (sample.successes + 1)));
    for (std::size_t i = 0; i < size; ++i) {
      for (std::size_t j = 0; j <= size; ++j) normal[i][j] += row[i] * row[j];
    }
    ++used;
  }
  if (used <= size)
    throw InputError(fmt::format("{} usable levels are too few to fit {} weights", used, size));
  const Numbers weights = solve_linear(std::move(normal));
  formula.intercept = weights[0];
  for (std::size_t i = 1; i < size; ++i) formula.terms[i - 1].weight = weights[i];
  return formula;
}

}  // namespace

double spearman(const Numbers& first, const Numbers& second) {
  const Numbers x = ranks_of(first);
  const Numbers y = ranks_of(second);
  const double spread = std::sqrt(dot(x, x) * dot(y, y));
  return spread == 0 ? 0 : dot(x, y) / spread;
}

Model fit_model(const std::vector<Sample>& samples, const Model& shape) {
  return {fit_formula(samples, shape.exact), fit_formula(samples, shape.estimate)};
}

double cross_validate(const std::vector<Sample>& samples, const Model& shape, int folds) {
  constexpr int kShuffles = 10;
  Random random(0);
  std::vector<Sample> shuffled = samples;
  double sum = 0;
  for (int shuffle = 0; shuffle < kShuffles; ++shuffle) {
    random.shuffle(shuffled);
    Numbers predicted;
    Numbers observed;
    for (int fold = 0; fold < folds; ++fold) {
      std::vector<Sample> training;
      for (int i = 0; i < std::ssize(shuffled); ++i) {
        if (i % folds != fold) training.push_back(shuffled[i]);
      }
      const Model model = fit_model(training, shape);
      for (int i = fold; i < std::ssize(shuffled); i += folds) {
        const std::vector<Feature>& features = shuffled[i].features;
        predicted.push_back(
            (model.exact.applies_to(features) ? model.exact : model.estimate).log_odds(features));
        observed.push_back(shuffled[i].failure_rate());
      }
    }
    sum += spearman(predicted, observed);
  }
  return sum / kShuffles;
}

}  // namespace levelsmith
