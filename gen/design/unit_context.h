#pragma once

#include <functional>
#include <optional>

#include "gen/design/designer.h"
#include "gen/game.h"
#include "support/random.h"

namespace levelsmith {

// Why a candidate is not kept.
struct Rejection {
  std::string_view cause;
  std::optional<double> score = std::nullopt;  // Set if only the grade was wrong.
  bool too_large = false;                      // To prove, or to grade.
};

// What the stages of one unit of work share, in either pipeline.
struct UnitContext {
  // Counts a candidate, and its rejection if it has one.
  std::optional<Rejection> count(std::optional<Rejection> rejection) const;
  // What a new lineage aims at: a random score within the band.
  Target first_target() const;
  // Begins lineages until the unit has done its share. Each returns how near it came to a level: 0 if it made
  // one.
  void run(const std::function<double()>& follow_a_lineage) const;

  const Game& game;
  const Request& request;
  Band band;  // The whole scale takes levels as they come.
  EffortMeter& meter;
  Random& random;
  Budget& budget;
  UnitResult& result;
};

constexpr Rejection kNoLayout{"no layout found"};
constexpr Rejection kNoStart{"no start that meets the aim"};
constexpr Rejection kNoModel{"not a model of the formula"};
constexpr Rejection kTooLargeToProve{.cause = kUnprovedCause, .too_large = true};

}  // namespace levelsmith
