#pragma once

#include "verify/verdict.h"

namespace levelsmith {

constexpr std::int64_t kUsualExpansions = 300'000;

// The optimum of a board, from a search of fixed size, so that generation stays reproducible: a budget that
// runs out throws LimitReached, and never shows as an unknown verdict.
Verdict prove_optimum(const Engine& engine, const Rows& rows, const Variant& variant, Budget& budget,
                      std::int64_t most_expansions = kUsualExpansions);

// The same for any question.
Verdict prove(const Engine& engine, const Rows& rows, const Question& question, Budget& budget);

}  // namespace levelsmith
