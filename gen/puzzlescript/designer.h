#pragma once

#include "gen/puzzlescript/formula.h"
#include "gen/puzzlescript/models.h"
#include "gen/puzzlescript/rater.h"
#include "gen/puzzlescript/tuning.h"

#include <unordered_map>

namespace levelsmith::puzzlescript {

// What a climb aims at.
struct Goal {
  double least_points = -std::numeric_limits<double>::infinity();
  double most_points = std::numeric_limits<double>::infinity();
  Range moves{1};
  bool is_for_moves = false;       // Without a limit: more are better.
  const Sketch* origin = nullptr;  // To stay near to,
  int least_changes = 0;           // but no nearer than so many cells.
  bool expects_tightening = false;
  double temperature = tuning::kTemperature;
};

// A layout that a climb has rated.
struct Foothold {
  double merit;
  Sketch sketch;
  Rating rating;
  double shortfall;  // The part of the merit that the goal asks for; 0 when it is met.
  bool is_sound;     // It is solvable, needs the mechanic, and is no copy of one of the game's own.
};

class ScriptDesigner : public Designer {
 public:
  // The request must be complete. All must outlive it.
  ScriptDesigner(const Request& request, std::optional<Grade> grade, Random& random, Budget& budget);

  Foothold foothold_at(Sketch sketch, const Goal& goal, const Interest& interest = {tuning::kMostPositions},
                       const std::function<double()>& bar = {});
  // Anneals until the goal is met, the climb stalls, or the effort is spent. Returns the best that it saw.
  Foothold climb(Foothold start, const Goal& goal, std::int64_t last_effort, Sketch* end = nullptr);
  // As far as a new layout is worth searching.
  Interest first_interest(const Sketch& layout) const {
    return {layout == tight_model_ ? std::max(tuning::kFirstPositions, 2 * model_.positions)
                                   : tuning::kFirstPositions};
  }
  Sketch tightened(const Sketch& sketch) { return rater_.tightened(formula_.site(), sketch); }
  Sketch framed(const Sketch& sketch) const {
    return request_.size ? sketch : cropped(brief_, model_, sketch);
  }
  std::int64_t layouts() const { return layouts_; }

  std::optional<Rows> propose() override;
  std::optional<Rows> mutate(const Rows& layout) override;
  Candidate find_candidate(const Rows& layout, const Target& target) override;
  std::optional<Annealed> anneal(const Rows& layout, const AnnealingPlan& plan) override;
  bool admits(const Rows& level) override;
  std::optional<std::string_view> find_flaw(const Rows& level, const Verdict& verdict) override;

 private:
  // What tightening would take away: traps in floor that no solution needs.
  double expected_loss(const Sketch& sketch, const Rating& rating) const;
  std::optional<Foothold> step_from(const Foothold& here, const Goal& goal,
                                    const std::function<double()>& bar);
  Site site_for(const Sketch& sketch) const { return brief_.site_of(model_, sketch.size()); }

  const Request& request_;
  const Brief& brief_;
  const Script& script_;
  Grade grade_;
  Random& random_;
  Budget& budget_;
  const Habits::Model& model_;
  SymbolFormula formula_;
  sat::Solver solver_;
  Rater rater_;
  std::int64_t layouts_ = 0;
  std::optional<Sketch> tight_model_;
  bool has_failed_ = false;                           // The last climb met no solvable layout.
  std::unordered_map<std::uint64_t, double> merits_;  // Of the sketches that this climb has rated.
};

}  // namespace levelsmith::puzzlescript
