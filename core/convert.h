#pragma once

#include "core/files/level_output.h"
#include "core/outcome.h"
#include "core/settings.h"

namespace levelsmith::core {

struct ConvertRequest {
  Settings settings;
  std::vector<std::string> files;
  std::vector<Range> positions;  // None means all levels.
  Output output{.path = "-"};
};

// Writes the levels again, in the output's format. Throws InputError.
Outcome convert(const ConvertRequest& request, Host& host);

}  // namespace levelsmith::core
