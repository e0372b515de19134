#pragma once

#include "core/judge.h"

namespace levelsmith::core {

struct CompareRequest {
  Settings settings;
  std::vector<std::string> files;
  std::vector<Range> positions;  // None means all levels.
  Question question;             // Only its metric counts.
  MethodChoice methods;
};

// One method on one level.
struct MethodRun {
  std::shared_ptr<const Entry> entry;
  std::optional<Method> method;
  Verdict verdict{};
  std::optional<std::int64_t> optimum{};  // By this method, or else by the game's own search.
  double megabytes = 0;
};

// Runs every method on every level, and reports the runs in order. Throws InputError.
Outcome compare(const CompareRequest& request, Host& host, const std::function<void(MethodRun)>& on_run);

}  // namespace levelsmith::core
