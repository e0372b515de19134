#pragma once

#include "verify/lab/lab.h"

namespace levelsmith::deeptrip {

const Lab& lab();

}  // namespace levelsmith::deeptrip
