#pragma once

#include "verify/engine.h"

namespace levelsmith::puzzlescript {

const Engine& engine();

}  // namespace levelsmith::puzzlescript
