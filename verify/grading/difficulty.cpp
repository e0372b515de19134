#include "verify/grading/difficulty.h"

#include <algorithm>
#include <cmath>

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

void Difficulty::add_up() {
  const double sum = points();
  const double middle = std::clamp(sum, floor_of(Grade::kEasy), floor_of(Grade::kExpert));
  const double beyond = kBandWidth * (1 - std::exp(-std::abs(sum - middle) / kBandWidth));
  score = Score(middle + std::copysign(beyond, sum - middle));
}

}  // namespace levelsmith
