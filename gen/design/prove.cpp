#include "gen/design/prove.h"

namespace levelsmith {

Verdict prove_optimum(const Engine& engine, const Rows& rows, const Variant& variant, Budget& budget,
                      std::int64_t most_expansions) {
  return prove(engine, rows, {Question::Aim::kOptimum, {}, variant, most_expansions}, budget);
}

Verdict prove(const Engine& engine, const Rows& rows, const Question& question, Budget& budget) {
  Level level;
  level.rows = rows;
  Verdict verdict = solve_level(engine, level, question, budget);
  if (verdict.limit) throw LimitReached(*verdict.limit);
  return verdict;
}

}  // namespace levelsmith
