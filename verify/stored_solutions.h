#pragma once

#include "verify/verdict.h"

namespace levelsmith {

// Shortens the level's best stored solution in the question's metric, and then in the other; or finds one and
// does so. The verdict's solution is never worse than the stored one, which it gives as `before`.
Verdict optimize_level(const Engine& engine, const Level& level, const Question& question, Budget& budget);

// Adds the verdict's solution to the level, unless it has one as good. It takes the place of a stored one
// only if nothing is lost by that, and the level's notes stay true. `header` is the file's.
void store_solution(const Engine& engine, const Verdict& verdict, const Variant& variant, const Notes& header,
                    Level& level);

}  // namespace levelsmith
