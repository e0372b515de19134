#pragma once

#include "gen/design/designer.h"
#include "gen/puzzlescript/brief.h"

namespace levelsmith::puzzlescript {

// What a breadth-first search of limited size finds in a layout.
struct Rating {
  std::string solution;  // The shortest; empty if none was found.
  std::int64_t positions = 0;
  bool is_whole = false;  // No position was left out, so the points are the true ones.
  double points = 0;
  int nearest = 0;  // Without a solution: how far from won the best position looks.

  int moves() const { return static_cast<int>(solution.size()); }
};

// How far a rating should go.
struct Interest {
  std::int64_t most_positions;
  int least_moves = 0;  // With a shorter solution the search ends at once, and gives no points.
};

class Rater {
 public:
  // All must outlive it.
  Rater(const Brief& brief, const Grading& grading, EffortMeter& meter, Budget& budget)
      : brief_(brief), grading_(grading), meter_(meter), budget_(budget) {}

  // Ends at the first solution, and gives no points.
  Rating solve(const Sketch& sketch, std::int64_t most_positions) {
    return rate(sketch, {most_positions, std::numeric_limits<int>::max()});
  }
  Rating rate(const Sketch& sketch, const Interest& interest);

  // Of the cells with floor or a piece, those where nothing changes along the solution.
  int count_untouched(const Sketch& sketch, std::string_view solution) const;
  // Without the pieces and the floor that change nothing about the fewest moves, as far as the brief allows.
  Sketch tightened(const Site& site, Sketch sketch);
  // A piece that the level is as long without. A decoy that the counts call for is none.
  std::optional<int> find_idle_piece(const Site& site, const Sketch& sketch);

 private:
  // Whether the sketch needs as many moves as `own`, and the game's mechanic.
  bool is_as_good(const Sketch& sketch, const Rating& own);
  void wall_up(const Site& site, std::span<const int> cells, const Rating& own, Sketch& sketch);

  const Brief& brief_;
  const Grading& grading_;
  EffortMeter& meter_;
  Budget& budget_;
};

}  // namespace levelsmith::puzzlescript
