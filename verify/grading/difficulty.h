#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "levels/grade.h"

namespace levelsmith {

struct Feature {
  std::string_view name;
  double value;
  double points = 0;  // What it adds to the score.
};

const Feature* find_feature(const std::vector<Feature>& features, std::string_view name);

// A score, and what it is made of.
struct Difficulty {
  Score score;
  bool estimated = false;
  bool guessed = false;  // An estimate for which not even a solution was found.
  double base = 0;
  std::vector<Feature> features;
  std::int64_t effort = 0;  // The positions searched.

  double points() const;
  // As they are printed, in whole tenths.
  double rounded_points() const;
  // Orders levels by their score, and within one score by their points.
  int rank() const;
  // For a score that was stored, perhaps without its points.
  static Difficulty recorded(Score score, std::optional<double> points, bool estimated);

  // Sets the score to the points. The first and last grade are squeezed, so that levels beyond 0 and 100
  // points keep their order.
  void add_up();
};

// How many features to measure: those that the built-in score needs, or all that there are.
enum class Detail { kScore, kAll };

}  // namespace levelsmith
