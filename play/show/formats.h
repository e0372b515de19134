#pragma once

#include "levels/files/formats.h"

namespace levelsmith::play {

// Those that people look at: the contact sheet and the page.
std::span<const Format> formats();

}  // namespace levelsmith::play
