#pragma once

#include <cmath>

#include "gen/design/designer.h"
#include "gen/sokoban/tuning.h"
#include "levels/sokoban/rules.h"
#include "sat/layout_formula.h"
#include "support/portable_math.h"
#include "support/random.h"
#include "verify/sokoban/moves/bit_plan.h"

namespace levelsmith::sokoban {

// A stand-in for the score that needs only what a backward search knows.
inline double surrogate_score(int box_changes, int pushes) {
  using namespace tuning::sokoban;
  return kScorePerLogOfChanges * portable::log1p(box_changes) +
         kScorePerLogOfPushes * portable::log1p(pushes) + kScoreOfNothing;
}

// A layout in which some box cannot leave its goal is worse than any in which all can.
constexpr double kShortfallPerBox = 1000;

// About so many moves go with a push, which makes their shortfalls compare.
constexpr double kMovesPerPush = 3;

// Which positions of a layout the placement constraints allow as a start.
template <class Bits>
class StartRules {
 public:
  StartRules(const BitPlan<Bits>& bit_plan, const Board& layout, const sat::Placement& placement)
      : plan_(bit_plan.plan()),
        layout_(layout),
        overlap_(placement.overlap),
        drawn_boxes_(bit_plan.set_of(plan_.squares_with(placement.drawn, Piece::kBox))),
        drawn_player_(bit_plan.set_of(plan_.squares_with(placement.drawn, Piece::kPlayer))),
        unwatched_(bit_plan.none()),
        bare_(bit_plan.none()) {
    for (const Cell cell : placement.bare) {
      if (plan_.square(cell) != kNoSquare) bare_.add(plan_.square(cell));
    }
    set_snakes(layout.find(Piece::kSnake));
    set_goals(bit_plan.set_of(plan_.squares_with(layout, Piece::kGoal)));
  }

  // It takes effect with the next set_goals().
  void set_snakes(const std::vector<Cell>& snakes) {
    unwatched_ = Bits(plan_.words());
    for (const Square square : plan_.floor()) {
      const Cell cell = plan_.cell(square);
      const auto in_line = [&](Cell snake) { return snake.row == cell.row || snake.column == cell.column; };
      if (std::ranges::none_of(snakes, in_line)) unwatched_.add(square);
    }
  }

  void set_goals(const Bits& goals) {
    goals_ = goals;
    const Bits taken = overlap_ ? bare_ : bare_ | goals;
    no_box_ = taken - drawn_boxes_;
    stands_ = drawn_player_.any() ? drawn_player_ : unwatched_ - taken;
  }

  const Bits& goals() const { return goals_; }

  bool allows(const Bits& boxes, const Bits& region) const {
    return !misplaced(boxes).any() && (region & stands_).any() && !(boxes == goals_);
  }
  // Where in the region the player may start.
  Bits stands_in(const Bits& region) const { return region & stands_; }
  const Bits& drawn_boxes() const { return drawn_boxes_; }
  // Boxes that may not start where they are, and drawn ones that are missing.
  Bits misplaced(const Bits& boxes) const { return (boxes & no_box_) | (drawn_boxes_ - boxes); }

  Rows level(const Bits& boxes, const Bits& region, Random& random) const {
    Board board = layout_;
    for (const Piece piece : {Piece::kBox, Piece::kPlayer}) {
      for (const Cell cell : board.find(piece)) board.remove(cell, piece);
    }
    boxes.for_each([&](Square box) { board.add(plan_.cell(box), Piece::kBox); });
    std::vector<Square> places;
    (region & stands_).for_each([&](Square square) { places.push_back(square); });
    board.add(plan_.cell(random.pick(places)), Piece::kPlayer);
    return board.rows(kLegend);
  }

 private:
  const FloorPlan& plan_;
  const Board& layout_;
  bool overlap_;
  Bits drawn_boxes_;
  Bits drawn_player_;
  Bits unwatched_;
  Bits bare_;
  Bits goals_;
  Bits no_box_;
  Bits stands_;
};

// Keeps, of the starts that it is offered, the one nearest to a target.
class StartChoice {
 public:
  explicit StartChoice(const Target& target) : target_(target) {}

  // Returns whether this start is now the best.
  bool offer(int pushes, double surrogate, double other_shortfall = 0) {
    if (pushes > target_.pushes.high) return false;
    const double lacking = target_.required ? std::max(0.0, target_.score - surrogate) : 0;
    const std::pair rank{
        std::max(0, target_.pushes.low - pushes) + lacking + other_shortfall,
        std::abs(surrogate - target_.score) + kPointsPerPush * std::max(0, target_.liked_pushes - pushes)};
    if (rank >= best_) return false;
    best_ = rank;
    surrogate_ = surrogate;
    return true;
  }

  Candidate candidate(Rows rows) const { return {std::move(rows), surrogate_, best_.first}; }

 private:
  static constexpr double kPointsPerPush = 6;  // What a push fewer than is liked weighs.

  const Target& target_;
  std::pair<double, double> best_{Candidate::kUseless, 0};
  double surrogate_ = 0;
};

}  // namespace levelsmith::sokoban
