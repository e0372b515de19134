#pragma once

#include <map>
#include <optional>
#include <string_view>

#include "gen/design/character.h"

namespace levelsmith {

// The characters of a suite's levels, in the suite's order. Any two that end up side by side were so when the
// later one came, so a level needs comparing only with its neighbours of the moment.
class Neighbours {
 public:
  // In what a level of this rank would be too like the one before or after it, as a cause of rejection.
  std::optional<std::string_view> find_likeness(int rank, const Character& character) const;
  void add(int rank, Character character) { by_rank_.emplace(rank, std::move(character)); }

  struct Summary {
    Difference median;
    Difference least;
  };
  // Over all pairs of neighbours, if there are any.
  std::optional<Summary> summary() const;

 private:
  std::multimap<int, Character> by_rank_;
};

}  // namespace levelsmith
