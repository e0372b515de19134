#pragma once

#include "gen/puzzlescript/designer.h"
#include "studio/ask/variations.h"

// What the studio can be asked about a drawing in a designer's own game. The generator's climb does the work.
namespace levelsmith::studio {

// As request_for().
Request script_request_for(const Workshop& workshop, const Drawing& drawing, Request wishes);

// For a drawing without a defect. These are as their namesakes for Sokoban, and throw LimitReached.
class ScriptBench {
 public:
  // The workshop and the budget must outlive it.
  ScriptBench(const Workshop& workshop, const Drawing& drawing, Budget& budget);

  void vary(const Verdict& verdict, Heading heading, Random& random, const Offer& offer);
  void tighten(const Verdict& verdict, Random& random, const Offer& offer);
  std::optional<int> repair(Random& random, const Offer& offer);
  std::set<Cell> idle_floor(const Verdict& verdict);

 private:
  void keep_mechanic_of(const Verdict& verdict);
  // Returns whether it is new and solvable.
  bool try_offering(const puzzlescript::Sketch& sketch, const Offer& offer);

  const Workshop& workshop_;
  const puzzlescript::Script& script_;
  Budget& budget_;
  puzzlescript::Sketch origin_;
  std::shared_ptr<puzzlescript::Brief> brief_;
  Request request_;
  std::vector<puzzlescript::Sketch> offered_;
};

}  // namespace levelsmith::studio
