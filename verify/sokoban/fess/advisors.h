#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "verify/sokoban/fess/features.h"

namespace levelsmith::sokoban {

// A macro move that a position offers, as small as it can be kept.
struct Option {
  std::uint64_t merit;
  std::uint16_t from;
  std::uint16_t to;
  std::uint16_t player;
  bool advised;

  MacroMove macro() const { return {from, to, player}; }
};

struct Candidate {
  Option option;
  Features features;
  bool useless = false;
};

// For each feature, marks as advised the best macro move that improves on `now` and is not useless.
void advise(std::span<Candidate> candidates, const Features& now,
            const std::function<bool(const MacroMove&)>& is_useless);

}  // namespace levelsmith::sokoban
