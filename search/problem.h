#pragma once

#include <concepts>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace levelsmith::search {

// A state is a run of words, of one length throughout a problem. Equal words mean equal states.
using Word = std::uint64_t;
using State = std::span<const Word>;
using Path = std::vector<std::vector<Word>>;

using Cost = std::int32_t;
// The estimate of a state from which no goal can be reached.
constexpr Cost kHopeless = std::numeric_limits<Cost>::max();

// Takes a state, the cost of the step to it, and a callable that estimates the cost still to come. The
// estimate is lazy so that a state that is already known never pays for one.
struct SampleVisitor {
  template <class Estimate>
  void operator()(State, Cost, Estimate&&) const {}
};

// All that an algorithm knows of a game.
template <class P>
concept Problem = requires(P problem, State state, SampleVisitor visit) {
  { problem.state_words() } -> std::convertible_to<std::size_t>;
  { problem.is_goal(state) } -> std::same_as<bool>;
  problem.starts(visit);
  problem.expand(state, visit);
};

// An estimate may ask for the cost of the way to its state.
template <class Estimate>
Cost estimate_at(Estimate& estimate, Cost cost) {
  if constexpr (std::invocable<Estimate, Cost>) {
    return estimate(cost);
  } else {
    return estimate();
  }
}

// The start of a problem that has only one.
template <Problem P>
std::vector<Word> first_state(P& problem) {
  std::vector<Word> first;
  problem.starts([&](State state, Cost, auto&&) { first.assign(state.begin(), state.end()); });
  return first;
}

enum class Outcome { kFound, kExhausted, kUnfinished };

struct Effort {
  std::int64_t expanded = 0;
  std::int64_t generated = 0;

  Effort& operator+=(const Effort& other) {
    expanded += other.expanded;
    generated += other.generated;
    return *this;
  }
};

}  // namespace levelsmith::search
