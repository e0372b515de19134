#pragma once

#include <span>
#include <string>

#include "play/show/exhibit.h"

namespace levelsmith::play {

// More would make a page that a phone cannot load.
constexpr std::int64_t kMostLevelsOnPage = 100'000;

// One HTML file with all that it needs. A `served` page also talks to the server that it came from.
std::string make_page(const Collection& collection, std::span<const Exhibit> levels, bool served);

}  // namespace levelsmith::play
