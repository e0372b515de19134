#pragma once

#include <map>
#include <string>

#include "levels/puzzlescript/script.h"

namespace levelsmith::puzzlescript {

// What a word stands for. A property joins objects by "or", and an aggregate by "and".
struct Meaning {
  enum class Sort { kObject, kProperty, kAggregate };
  Sort sort = Sort::kObject;
  Objects objects;  // In the order in which they were written.

  Kind kind() const { return {objects, sort == Sort::kAggregate}; }
};

using Names = std::map<std::string, Meaning, std::less<>>;

// Each is several times what the largest games that we know need.
constexpr std::size_t kMostObjects = 2000;
constexpr std::size_t kMostNames = 10'000;
constexpr std::size_t kMostLayers = 255;
constexpr std::size_t kMostWrittenRules = 10'000;
constexpr std::size_t kMostSpeltRules = 200'000;
constexpr std::size_t kMostSpeltTerms = 5'000'000;
constexpr int kMostRigidGroups = 30;  // The official engine's own limit.

}  // namespace levelsmith::puzzlescript
