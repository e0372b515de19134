#pragma once

#include "gen/design/unit_context.h"
#include "gen/sokoban/large/designer.h"

namespace levelsmith::sokoban {

// Among snakes, idle floor is full of traps. So a start that is too hard loses such floor until it fits the
// band, which is far quicker than finding another in which every snake matters.
Rows eased(const UnitContext& unit, LargeDesigner& designer, const Start& start);

}  // namespace levelsmith::sokoban
