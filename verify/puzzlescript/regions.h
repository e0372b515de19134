#pragma once

#include "verify/puzzlescript/graph.h"

namespace levelsmith::puzzlescript {

// The first fact of one key that the other lacks, but for the player's.
inline int first_own_fact(search::State key, search::State other, const std::vector<Word>& player_bits) {
  for (std::size_t i = 0; i < key.size(); ++i) {
    if (const Word own = key[i] & ~other[i] & ~player_bits[i]; own != 0)
      return static_cast<int>(i) * kWordBits + std::countr_zero(own);
  }
  return kNothing;
}

// A graph as a player sees it. Positions between which one can just walk to and fro are one region, and the
// other moves are choices. Regions are numbered from the start's, and not by the order in which a search met
// them.
class Regions {
 public:
  static constexpr NodeId kWon = 1;
  static constexpr NodeId kUnexplored = 2;

  struct Choice {
    NodeId node;  // The region that it leads to.
    bool looks_like_progress;
    // A fact that it ends, and one that it begins, other than the player's. A choice that ends what the last
    // one began moves the same piece again.
    int ends;
    int begins;
  };

  Regions(const Graph& graph, Budget& budget);

  NodeId size() const { return static_cast<NodeId>(first_choice_.size() - 1); }
  std::span<const Choice> edges(NodeId region) const {
    return {choices_.data() + first_choice_[region], choices_.data() + first_choice_[region + 1]};
  }
  std::span<const Choice> all_choices() const { return choices_; }

 private:
  MeteredVector<std::uint32_t> first_choice_;
  MeteredVector<Choice> choices_;
};

}  // namespace levelsmith::puzzlescript
