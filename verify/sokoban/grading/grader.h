#pragma once

#include "verify/grading/model.h"
#include "verify/sokoban/grading/measures.h"

namespace levelsmith::sokoban {

const Model& built_in_model();

Difficulty difficulty_of(const Measures& measures);

}  // namespace levelsmith::sokoban
