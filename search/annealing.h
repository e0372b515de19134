#pragma once

#include <optional>
#include <utility>

#include "support/portable_math.h"
#include "support/random.h"

namespace levelsmith::search {

// The merit that a step must beat to be taken. It lies below the present merit by a random slack, so a step
// that loses `temperature` is taken one time in e. The slack is drawn when it is first needed.
class MeritBar {
 public:
  MeritBar(double merit, double temperature, Random& random)
      : merit_(merit), temperature_(temperature), random_(random) {}

  double operator()() {
    if (!bar_) bar_ = merit_ + temperature_ * portable::log(1 - random_.fraction());
    return *bar_;
  }

 private:
  double merit_;
  double temperature_;
  Random& random_;
  std::optional<double> bar_;
};

// Simulated annealing at one temperature, by Metropolis's rule. A state has a `merit`. `step(here, bar)`
// gives a changed state or nothing, and may use the bar to give up early. `arrive(here)` sees each state that
// is taken. Returns the last state.
template <class State, class GoesOn, class Step, class Arrive>
State anneal(State here, double temperature, Random& random, GoesOn goes_on, Step step, Arrive arrive) {
  while (goes_on(here)) {
    MeritBar bar(here.merit, temperature, random);
    std::optional<State> next = step(std::as_const(here), bar);
    if (!next || next->merit <= bar()) continue;
    here = std::move(*next);
    arrive(here);
  }
  return here;
}

}  // namespace levelsmith::search
