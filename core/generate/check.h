#pragma once

#include "core/generate/generate.h"

namespace levelsmith::core {

// Reads the files that the request names into its `levels`, settles the grades, and returns the game. Throws
// InputError for options that do not go together.
const Game& check_request(GenerateRequest& request, Host& host);

}  // namespace levelsmith::core
