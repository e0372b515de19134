#pragma once

#include <optional>
#include <string_view>

#include "gen/design/graded_level.h"
#include "gen/request.h"
#include "gen/run/variety.h"

namespace levelsmith {

// The hashes by which a request tells one of its levels from another.
Fingerprints distinguishing_prints(const Request& request, const GradedLevel& level);

// Why --exclude rules a level out, if it does.
std::optional<std::string_view> find_exclusion(const Request& request, const GradedLevel& level);

}  // namespace levelsmith
