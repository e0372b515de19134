#pragma once

#include "gen/design/designer.h"
#include "gen/puzzlescript/brief.h"
#include "gen/puzzlescript/tuning.h"
#include "support/random.h"
#include "verify/puzzlescript/cell_set.h"

namespace levelsmith::puzzlescript {

// What a breadth-first search of limited size finds in a layout.
struct Rating {
  std::string solution;  // The shortest; empty if none was found.
  std::int64_t positions = 0;
  std::int64_t ticks = 0;
  bool is_whole = false;  // No position was left out, so the points are the true ones.
  double points = 0;
  CellSet needed{};  // The cells that change in every shortest solution.
  int nearest = 0;   // Without a solution: how far from won the best position looks.

  int moves() const { return static_cast<int>(solution.size()); }
};

// How far a rating should go.
struct Interest {
  std::int64_t most_positions;
  int least_moves = 0;       // With a shorter solution the search ends at once, and gives none.
  bool needs_points = true;  // Otherwise it ends at any solution.
  int most_moves = std::numeric_limits<int>::max();
  std::int64_t most_ticks = std::numeric_limits<std::int64_t>::max();
};

class Rater {
 public:
  // All must outlive it.
  Rater(const Brief& brief, const Grading& grading, EffortMeter& meter, Budget& budget)
      : brief_(brief), grading_(grading), meter_(meter), budget_(budget) {}

  Rating rate(const Sketch& sketch, const Interest& interest);
  // As with_farthest_marks().
  std::optional<Sketch> remarked(const Site& site, const Sketch& sketch, std::int64_t most_positions,
                                 Random& random);

  // Only without the floor that the solution does not touch.
  Sketch roughly_tightened(const Site& site, Sketch sketch);
  // Without the pieces and the floor that change nothing about the fewest moves, as far as the brief allows.
  Sketch tightened(const Site& site, Sketch sketch);
  // A piece that the level is as long without. A decoy that the counts call for is none, nor is a piece that
  // another must touch.
  std::optional<int> find_idle_piece(const Site& site, const Sketch& sketch);

 private:
  Rating solve(const Sketch& sketch) { return rate(sketch, {4 * tuning::kMostPositions, 0, false}); }
  // Walls up those of the cells that the solution does not touch, as far as it may. Returns them.
  std::vector<int> wall_up_untouched(const Site& site, const Rating& own, Sketch& sketch);
  void charge(const Sketch& sketch, std::int64_t spent_before);
  // Whether the sketch needs as many moves as `own`, and the game's mechanic.
  bool is_as_good(const Sketch& sketch, const Rating& own);
  void clear_if_idle(const Site& site, int index, const Rating& own, Sketch& sketch);
  void wall_up(const Site& site, std::span<const int> cells, const Rating& own, Sketch& sketch);

  const Brief& brief_;
  const Grading& grading_;
  EffortMeter& meter_;
  Budget& budget_;
};

}  // namespace levelsmith::puzzlescript
