#pragma once

#include "verify/lab/lab.h"

namespace levelsmith::sokoban {

const Lab& lab();

}  // namespace levelsmith::sokoban
