#include "verify/grading/difficulty.h"

#include <algorithm>
#include <cmath>

#include "support/portable_math.h"

namespace levelsmith {

const Feature* find_feature(const std::vector<Feature>& features, std::string_view name) {
  const auto found = std::ranges::find(features, name, &Feature::name);
  return found == features.end() ? nullptr : &*found;
}

double Difficulty::points() const {
  double sum = base;
  for (const Feature& feature : features) sum += feature.points;
  return sum;
}

double Difficulty::rounded_points() const {
  return std::round(points() * 10) / 10 + 0.0;  // The sum turns -0 into 0.
}

int Difficulty::rank() const {
  constexpr int kFarthestTenths = 500'000;
  const double tenths = std::clamp<double>(std::round(points() * 10), -kFarthestTenths, kFarthestTenths - 1);
  return score.tenths() * 2 * kFarthestTenths + static_cast<int>(tenths);
}

Difficulty Difficulty::recorded(Score score, std::optional<double> points, bool estimated) {
  constexpr double kHalfATenth = 0.05;  // A score of 100 may stand for any number of points.
  const double middle = std::clamp(score.value(), floor_of(Grade::kEasy), floor_of(Grade::kExpert));
  const double squeezed = std::min(std::abs(score.value() - middle), kBandWidth - kHalfATenth);
  Difficulty difficulty;
  difficulty.score = score;
  difficulty.estimated = estimated;
  difficulty.base = points && std::isfinite(*points)
                        ? *points
                        : middle + std::copysign(-kBandWidth * portable::log(1 - squeezed / kBandWidth),
                                                 score.value() - middle);
  return difficulty;
}

void Difficulty::add_up() {
  const double sum = points();
  const double middle = std::clamp(sum, floor_of(Grade::kEasy), floor_of(Grade::kExpert));
  const double beyond = kBandWidth * (1 - portable::exp(-std::abs(sum - middle) / kBandWidth));
  score = Score(middle + std::copysign(beyond, sum - middle));
}

}  // namespace levelsmith
