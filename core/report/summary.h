#pragma once

#include <string>
#include <vector>

#include "core/generate/generate.h"
#include "core/place.h"

// Results in the words that every front end gives them.
namespace levelsmith::core {

struct Summary {
  std::string headline;
  std::vector<std::string> figures{};  // Levels by grade, candidates, and rejections by cause.
  std::vector<std::string> advice{};   // Why levels are missing, and what to try.
};

Summary summary_of(const GenerateResult& result);

// "pushes", or for the difficulty "points".
std::string_view unit_of(Measure measure);

// "unknown" or "unsatisfiable", for a map on which nothing was placed.
std::string_view status_of(const PlacingResult& failure);
// Why fewer placements were found than `wanted`, though there were some.
std::string describe_shortfall(const PlacingResult& result, std::int64_t wanted);

// "solvable, 8 pushes (optimal), 33 moves, easy 23.4"
std::string describe_verdict(const Verdict& verdict);

}  // namespace levelsmith::core
