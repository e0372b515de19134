#pragma once

#include <memory>

#include "gen/design/designer.h"
#include "sat/layout_formula.h"
#include "support/random.h"

namespace levelsmith::sokoban {

// Whether a level with so many boxes is built of several rooms, and searched group by group.
bool is_large(const Request& request, const Board& drawn, const Counts& counts);

std::unique_ptr<Designer> make_large_designer(sat::LayoutFormula formula, const RoomStyle& style,
                                              const Request& request, std::optional<Grade> grade,
                                              Random& random, Budget& budget);

}  // namespace levelsmith::sokoban
