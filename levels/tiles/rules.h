#pragma once

#include "levels/tiles/goal.h"

namespace levelsmith::tiles {

const Rules& rules();

}  // namespace levelsmith::tiles
