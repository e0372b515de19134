#pragma once

#include <string>

#include "levels/level.h"

namespace levelsmith::core {

// Throws InputError, naming each difference after `refusal`, unless two headers are those of one run. The
// versions of the program and of its grader may differ.
void refuse_differences(const std::string& refusal, const Notes& earlier, const Notes& header);

}  // namespace levelsmith::core
