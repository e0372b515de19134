#pragma once

#include "verify/lab/lab.h"

namespace levelsmith::puzzlescript {

const Lab& lab();

}  // namespace levelsmith::puzzlescript
