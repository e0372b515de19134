#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "verify/engine.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// Takes each better solution as soon as it is found, since a limit may end the search at any time.
using Keep = std::function<void(const std::vector<Push>&)>;

// Runs the searches that the question calls for, and records in `finding` what they prove. Their turns are
// counted in effort, so only a limit makes the result depend on the clock. A `known` solution is one to
// improve on.
void search_room(const Room& room, const Question& question, const std::optional<std::vector<Push>>& known,
                 Budget& budget, Finding& finding, const Keep& keep);

}  // namespace levelsmith::sokoban
