#pragma once

#include <functional>
#include <optional>

#include "gen/design/designer.h"
#include "sat/layout_formula.h"
#include "support/random.h"

namespace levelsmith::sokoban {

struct AnnealingContext {
  const Request& request;
  const sat::Placement& placement;
  std::function<bool(const Rows&)> admits;  // The formula, for any number of boxes that the request allows.
  Random& random;
  Budget& budget;
  std::int64_t effort = 0;
};

// Simulated annealing over the walls, the snakes, the goals and their number. Nothing, for a layout with too
// many positions to list.
std::optional<Annealed> anneal_layout(const Rows& layout, const AnnealingPlan& annealing,
                                      AnnealingContext& context);

}  // namespace levelsmith::sokoban
