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

void Finding::refute(Refutation refutation) {
  status = Status::kUnsolvable;
  reason = std::move(refutation.reason);
  blamed = std::move(refutation.blamed);
  deadlock = std::move(refutation.deadlock);
}

std::string Grading::version(const Engine& engine) const {
  return model ? fmt::format("{} with model {:016x}", engine.grader_version(), hash_text(model->text()))
               : std::to_string(engine.grader_version());
}

}  // namespace levelsmith
