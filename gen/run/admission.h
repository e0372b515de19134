#pragma once

#include <optional>
#include <string_view>

#include "gen/design/graded_level.h"
#include "gen/request.h"
#include "gen/run/variety.h"

namespace levelsmith {

// The hashes by which a request tells one of its levels from another.
Fingerprints distinguishing_prints(const Request& request, const GradedLevel& level);

// Not where levels are meant to be alike, or each takes seconds to find.
bool compares_neighbours(const Request& request);

// Why --exclude rules a level out, if it does.
std::optional<std::string_view> find_exclusion(const Request& request, const GradedLevel& level);

}  // namespace levelsmith
