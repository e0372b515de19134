#pragma once

#include <memory>

#include "gen/design/room_designer.h"

namespace levelsmith::maze {

std::unique_ptr<Designer> make_designer(sat::LayoutFormula formula, const Request& request,
                                        std::optional<Grade> grade, Random& random, Budget& budget);

}  // namespace levelsmith::maze
