#pragma once

#include <span>
#include <string>

#include "play/show/exhibit.h"

namespace levelsmith::play {

constexpr std::int64_t kMostLevelsOnSheet = 5000;

// A contact sheet in SVG: each level with its title and grade.
std::string make_sheet(const Collection& collection, std::span<const Exhibit> levels);

}  // namespace levelsmith::play
