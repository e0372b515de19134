#include "verify/engine.h"

#include <fmt/format.h>

#include <array>

#include "support/hash.h"

namespace levelsmith {

std::string_view name_of(Status status) {
  constexpr std::array<std::string_view, 4> kNames = {"solvable", "unsolvable", "invalid", "unknown"};
  return kNames[static_cast<int>(status)];
}

std::string_view name_of(Metric metric) {
  constexpr std::array<std::string_view, 3> kNames = {"pushes", "moves", "cost"};
  return kNames[static_cast<int>(metric)];
}

std::string Grading::version() const {
  constexpr int kGraderVersion = 1;  // Raised whenever a level's features or score can change.
  return model ? fmt::format("{} with model {:016x}", kGraderVersion, hash_text(model->text()))
               : std::to_string(kGraderVersion);
}

}  // namespace levelsmith
