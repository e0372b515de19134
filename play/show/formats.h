#pragma once

#include <vector>

#include "levels/files/formats.h"

namespace levelsmith::play {

// Those that other programs read, and then the sheet and the page.
std::vector<const Format*> all_formats();

}  // namespace levelsmith::play
