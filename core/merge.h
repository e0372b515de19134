#pragma once

#include "core/files/level_output.h"
#include "core/outcome.h"
#include "core/settings.h"

namespace levelsmith::core {

struct MergeRequest {
  Settings settings;
  std::vector<std::string> files;
  Grading grading;
  Output output{.path = "-"};
};

struct MergeResult {
  Outcome outcome = Outcome::kYes;
  std::int64_t kept = 0;
  std::int64_t duplicates = 0;
};

// Joins the levels of one game into a suite: no duplicates, easiest first. Throws InputError.
MergeResult merge(const MergeRequest& request, Host& host);

}  // namespace levelsmith::core
