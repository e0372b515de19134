#pragma once

#include "verify/lab/lab.h"

namespace levelsmith::maze {

const Lab& lab();

}  // namespace levelsmith::maze
