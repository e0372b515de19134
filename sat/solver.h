#pragma once

#include <cstdio>
#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "sat/cnf.h"
#include "search/budget.h"

namespace levelsmith::sat {

enum class Answer { kSatisfiable, kUnsatisfiable, kUnknown };

// CaDiCaL, kept in step with a growing formula and guarded against the misuse that would abort the process.
class Solver {
 public:
  enum class Constraints { kInForce, kAssumed };

  // With `proof`, a text DRAT proof is written there; it is complete once the solver is destroyed.
  Solver(const Cnf& cnf, Budget& budget, Constraints constraints = Constraints::kInForce,
         std::FILE* proof = nullptr);
  ~Solver();

  // kUnknown only if `most_conflicts` is reached. Throws LimitReached.
  Answer solve(std::span<const Literal> assumptions = {}, std::optional<int> most_conflicts = std::nullopt);

  // A model that has all of `demands`, and each of `wishes` that can hold with the earlier ones that it has.
  // Which those are follows from the formula alone, so it is the same in every version of CaDiCaL. Removes
  // from `wishes` those that it gives up, and stops with kUnknown if they would be more than `most_refusals`.
  // No literal may be listed twice.
  Answer solve_near(const Literals& demands, Literals& wishes, int most_refusals,
                    std::optional<int> most_conflicts);

  // The same, and then settles what the literals that hold leave open, by the further wishes that
  // `tie_breaks` makes of them. At most `most_ties` of those may be refused.
  Answer solve_nearest(const Literals& demands, Literals& wishes, int most_refusals,
                       const std::function<Literals(const Literals& held)>& tie_breaks, int most_ties,
                       std::optional<int> most_conflicts);

  // After kSatisfiable.
  bool holds(Literal literal) const;
  // After kUnsatisfiable: whether the assumption was needed.
  bool failed(Literal assumption) const;

 private:
  class Backend;

  void load_new_clauses();

  const Cnf& cnf_;
  Budget& budget_;
  std::unique_ptr<Backend> backend_;
  std::size_t loaded_ = 0;
};

}  // namespace levelsmith::sat
