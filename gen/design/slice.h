#pragma once

#include <cstdint>

#include "gen/design/unit.h"

namespace levelsmith {

// A piece of work for --maximize: one lineage, for a fraction of a second.
struct Slice {
  std::uint64_t number = 0;
  std::uint64_t lineage = 0;
  Rows layout;  // Empty begins the lineage.
  std::int64_t effort = 0;
  // A level that the designer rates no higher is not worth verifying.
  double bar = -Candidate::kUseless;
};

// The result has a slice_end unless its layout led nowhere, and at most one level. It is a function of the
// arguments alone; the budget can only abort it, with LimitReached.
UnitResult run_slice(const Game& game, const Request& request, const Slice& slice, Budget& budget);

}  // namespace levelsmith
