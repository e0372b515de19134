#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>

#include "gen/design/prove.h"
#include "gen/request.h"
#include "verify/verdict.h"

namespace levelsmith {

// What a designer should look for in a layout.
struct Target {
  double score = 100;     // The surrogate score to come nearest to.
  bool required = false;  // Whether less is a shortfall.
  Range pushes;
  Range moves;
  int liked_pushes = 0;          // Fewer are no shortfall, but a last resort.
  bool takes_any_start = false;  // Of those within the bounds, whatever its score.
};

// A level that has not been verified.
struct Candidate {
  static constexpr double kUseless = std::numeric_limits<double>::infinity();
  static constexpr double kFarAbove = 1e9;  // Any score.

  Rows rows;
  double surrogate = 0;                              // A cheap stand-in for its score.
  double shortfall = kUseless;                       // What the climb minimises; 0 when the target is met.
  bool known_solvable = false;                       // And small enough to grade at every step.
  bool needs_optimum = true;                         // Else any solution is proof enough.
  std::int64_t proof_expansions = kUsualExpansions;  // After this many, another candidate is the better bet.
  std::optional<int> known_changes = std::nullopt;   // The fewest box changes.
};

// What annealing is to raise, and when it stops.
struct AnnealingPlan {
  Measure measure = Measure::kPushes;
  double enough = std::numeric_limits<double>::infinity();
  std::int64_t effort = 0;   // It ends after this much,
  bool is_impatient = true;  // or once it has long gained nothing.
};

struct Annealed {
  std::optional<Candidate> best;  // Its surrogate is its measure.
  Rows peak;                      // The layout of the best candidate.
  Rows end;                       // The layout at which the walk stopped; empty if it could not start.
  std::int64_t layouts = 0;
};

// The work that a unit has done so far, in about the time that one searched position takes.
class EffortMeter {
 public:
  std::int64_t effort() const { return effort_; }
  void spend(std::int64_t effort) { effort_ += effort; }

 private:
  std::int64_t effort_ = 0;
};

// One game's part in making levels, for one unit of work on one thread. It uses no clock.
class Designer : public EffortMeter {
 public:
  virtual ~Designer() = default;

  // A new layout, with every piece placed somewhere. It begins a lineage.
  virtual std::optional<Rows> propose() = 0;
  // A layout that differs a little.
  virtual std::optional<Rows> mutate(const Rows& layout) = 0;
  // The best level for the target that the layout offers.
  virtual Candidate find_candidate(const Rows& layout, const Target& target) = 0;

  // Nothing, unless the designer has a way to rate such a layout that is much faster than verifying it.
  virtual std::optional<Annealed> anneal(const Rows& /*layout*/, const AnnealingPlan&) {
    return std::nullopt;
  }

  // Whether the level is a model of the formula, in a game that has one.
  virtual bool admits(const Rows& /*level*/) { return true; }
  // Tells the formula why the verifier refuted a level.
  virtual void learn(const Rows& /*level*/, const Verdict&) {}
  // A solved level without the floor that it does not need.
  virtual Rows tighten(const Rows& level, const Verdict&) { return level; }
  // What a climb on the true score grades, where tightening would change a solvable level's score by much.
  virtual Rows roughly_tightened(const Rows& level) { return level; }
  // What is wrong with a solved and graded level, if anything, as a cause of rejection.
  virtual std::optional<std::string_view> find_flaw(const Rows& /*level*/, const Verdict&) {
    return std::nullopt;
  }

  // Whether any score can be believed for which the grader found no solution. Else only an expert's can.
  virtual bool trusts_guesses() const { return false; }
  // Whether a solved level has nothing to find, or is over too soon.
  virtual bool is_dull(const Rows& /*level*/, const Verdict&) { return false; }
};

}  // namespace levelsmith
