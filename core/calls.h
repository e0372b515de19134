#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/host.h"
#include "core/options/values.h"
#include "core/report/json.h"

namespace levelsmith::core {

// One of the core's requests by the name of its command, as another language makes it.
struct Call {  // NOLINT(bugprone-exception-escape): the JSON library's destructor allocates
  std::string command;
  Value options;  // An object.
  std::vector<std::string> inputs;
};

// Gives each result to `emit`, and returns how the call ended: its "end", and for some ends a "message" and a
// "conflict". Throws InputError.
Json run_call(const Call& call, Host& host, const std::function<void(Json)>& emit);

}  // namespace levelsmith::core
