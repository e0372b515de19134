#pragma once

#include <functional>
#include <vector>

#include "verify/engine.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// Runs the searches that the question calls for, and records in `finding` what they prove. Each better
// solution goes to `keep` as soon as it is found, since a limit may end the search at any time. Turns are
// counted in positions, so only a limit makes the result depend on the clock.
void search_room(const Room& room, const Question& question, Budget& budget, Finding& finding,
                 const std::function<void(const std::vector<Push>&)>& keep);

}  // namespace levelsmith::sokoban
