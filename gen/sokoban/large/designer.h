#pragma once

#include <memory>

#include "gen/design/designer.h"
#include "sat/layout_formula.h"
#include "support/random.h"

namespace levelsmith::sokoban {

// The request's style for a level with these pieces. A large one uses the board, and if it can, it is a
// building.
RoomStyle style_for(const Request& request, const Counts& counts);

// For a building.
std::unique_ptr<Designer> make_large_designer(sat::LayoutFormula formula, const RoomStyle& style,
                                              const Request& request, std::optional<Grade> grade,
                                              Random& random, Budget& budget);

}  // namespace levelsmith::sokoban
