#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/host.h"
#include "core/options/values.h"
#include "core/report/json.h"

namespace levelsmith::python {

// One of the core's requests, by the name of its command.
struct Call {  // NOLINT(bugprone-exception-escape): the JSON library's destructor allocates
  std::string command;
  core::Value options;  // An object.
  std::vector<std::string> inputs;
};

// Gives each result to `emit`, and returns how the call ended: its "end", and for some ends a "message" and a
// "conflict". Throws InputError.
core::Json run_call(const Call& call, core::Host& host, const std::function<void(core::Json)>& emit);

}  // namespace levelsmith::python
