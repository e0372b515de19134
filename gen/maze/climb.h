#pragma once

#include <cmath>
#include <functional>
#include <limits>
#include <optional>

#include "gen/maze/mason.h"
#include "gen/maze/referee.h"
#include "gen/maze/route.h"

namespace levelsmith::maze {

// What a climb is to reach.
struct Aim {
  bool has_a_height() const { return maximizes || std::isfinite(low) || std::isfinite(high); }
  // What a height adds to a merit.
  double worth_of(double height) const;

  Measure measure = Measure::kDifficulty;
  double low = -std::numeric_limits<double>::infinity();  // Of the measure; a difficulty in guessed points.
  double high = std::numeric_limits<double>::infinity();
  bool maximizes = false;
  double per_spare_cell = 0;  // What a draft loses for each.
  Range moves{};
};

// A maze on a climb's way, and how it rates.
struct Draft {
  static constexpr double kUnsolved = -1e6;

  Board maze{};
  std::vector<Cell> steps{};  // Of its solution; or all its floor, if it has none.
  std::vector<Cell> idle{};   // The rocks and snakes that do not matter.
  int push_lines = 0;
  std::int64_t expansions = 0;  // To prove its optimum.
  double merit = kUnsolved;
  double height = 0;      // By the aim's measure.
  double shortfall = 0;   // From the aim's bounds.
  bool is_whole = false;  // Solved, and with all its pieces.
  bool is_sound = false;  // Whole, and each piece that the designer may move seems to matter.
};

// Anneals a maze towards an aim. Few random mazes with all their rocks and snakes can be solved, so it starts
// from one without them, and adds each where it matters.
class Climb {
 public:
  Climb(Mason& mason, Referee& referee, EffortMeter& meter, Random& random, const Aim& aim,
        const Board& layout);

  // Goes on until `is_over` says so of a draft that is taken, or the meter shows `last_effort`, or, if it is
  // impatient, it has long gained nothing. Returns whether it was the first of those.
  bool run(const std::function<bool(const Draft&)>& is_over, std::int64_t last_effort,
           bool is_impatient = true);
  // Goes on from another maze, with another aim.
  void restart(const Board& maze, const Aim& aim);

  const Draft& here() const { return here_; }
  const Draft& best() const { return best_; }
  std::int64_t layouts() const { return layouts_; }

 private:
  std::optional<Draft> rate(Board maze, double bar);
  double highest_hope(const Draft& draft, const Finding& cheapest) const;
  std::optional<double> measure(const Board& maze, const Finding& cheapest);
  std::int64_t most_expansions() const;

  Mason& mason_;
  Referee& referee_;
  EffortMeter& meter_;
  Random& random_;
  Aim aim_;
  Draft here_;
  Draft best_;
  std::int64_t layouts_ = 0;
};

}  // namespace levelsmith::maze
