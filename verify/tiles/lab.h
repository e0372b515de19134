#pragma once

#include "verify/lab/lab.h"

namespace levelsmith::tiles {

const Lab& lab();

}  // namespace levelsmith::tiles
