#pragma once

#include <optional>

#include "gen/run/generator.h"

namespace levelsmith::cli {

// On standard error: candidates, rejections by cause and levels per grade, and what to relax if levels are
// missing.
void summarize(const Generator& generator, const Request& request, std::optional<Limit> limit,
               double seconds);

}  // namespace levelsmith::cli
