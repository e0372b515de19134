#pragma once

#include <functional>
#include <memory>

#include "gen/design/room_designer.h"

namespace levelsmith::sokoban {

using FormulaForBoxes = std::function<sat::LayoutFormula(int boxes)>;

std::unique_ptr<Designer> make_designer(FormulaForBoxes formula_for, int boxes, const RoomStyle& style,
                                        const Request& request, std::optional<Grade> grade, Random& random,
                                        Budget& budget);

}  // namespace levelsmith::sokoban
