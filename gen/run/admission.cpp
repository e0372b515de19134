#include "gen/run/admission.h"

#include <algorithm>

#include "gen/design/unit.h"

namespace levelsmith {

Fingerprints distinguishing_prints(const Request& request, const GradedLevel& level) {
  if (request.allows_twins) return {fingerprint(level.rows)};
  // Levels from one template are meant to be alike.
  return request.pattern ? Fingerprints{level.fingerprints[0]} : level.fingerprints;
}

bool compares_neighbours(const Request& request) {
  return !request.pattern && !request.allows_twins && !anneals(request);
}

std::optional<std::string_view> find_exclusion(const Request& request, const GradedLevel& level) {
  const std::size_t prints = request.allows_twins || request.pattern ? 1 : level.fingerprints.size();
  for (std::size_t i = 0; i < prints; ++i) {
    if (std::ranges::binary_search(request.excluded, level.fingerprints[i]))
      return i == 0 ? "duplicate" : "near-twin";
  }
  return std::nullopt;
}

}  // namespace levelsmith
