#pragma once

#include "studio/workshop.h"

namespace levelsmith::studio {

// What is to stay of a drawing, with "?" for the rest: all of one that is unfinished, and else its locked
// cells. The floor of a hall, where no wall is drawn yet, does not stay. `wishes` has the grade, the seed and
// any numbers of pieces.
Request request_for(const Workshop& workshop, const Drawing& drawing, Request wishes);

struct Conflict {
  std::string words;
  std::set<Cell> cells;  // With these alone of the template's, the constraints still conflict.
};

// Prepares the request, unless no level can meet it. Throws LimitReached.
std::optional<Conflict> prepare_or_explain(const Workshop& workshop, Request& request, Budget& budget);

// Offers levels for a prepared request as they are found, on two threads, until there are enough or the
// budget runs out. If the grade proves hard to reach, one easier level goes to `stopgap`.
void fill(const Workshop& workshop, const Request& request, const Budget& budget, const Offer& offer,
          const Offer& stopgap);

}  // namespace levelsmith::studio
