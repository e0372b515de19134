#pragma once

#include "gen/design/unit_context.h"
#include "gen/puzzlescript/designer.h"

namespace levelsmith::puzzlescript {

// One unit of work, which gives at most one level. If it misses a grade that the user did not name, it gives
// the nearest level that it met, as a stand-in.
void make_level(const UnitContext& unit, std::optional<Grade> grade, ScriptDesigner& designer);

}  // namespace levelsmith::puzzlescript
