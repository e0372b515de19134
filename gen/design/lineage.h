#pragma once

#include "gen/design/checks.h"
#include "gen/design/unit_context.h"

namespace levelsmith {

// A proposed layout, and the mutations that take it towards a level. It climbs on the surrogate score, and
// each rejection corrects its target. It gives at most one level, so that no two are near-twins.
class Lineage {
 public:
  Lineage(const UnitContext& unit, Designer& designer, Rows layout);

  // Climbs to a candidate that meets the target. Null once the lineage gives up.
  const Candidate* search();
  // Takes in why the last candidate fell.
  void correct(const Rejection& rejection);

  double least_shortfall() const { return least_shortfall_; }

 private:
  Candidate evaluate(const Rows& layout);
  void retarget(double score, bool required, bool by_true_score = false);
  bool climb();

  const UnitContext& unit_;
  Designer& designer_;
  Target target_;
  double wanted_score_;
  bool by_true_score_ = false;
  double least_shortfall_ = Candidate::kUseless;
  Rows layout_;  // The best so far, and its candidate.
  Candidate candidate_;
  std::int64_t last_effort_ = 0;
  int rounds_ = 0;
};

}  // namespace levelsmith
